import { type Advice, firstAdvice } from "../advice.js";
import { CONSTRUCTOR_RULES, MEMBER_RULES } from "./classes.js";
import { foreignMethod, LAST_RULES, misspeltForeignMethod, TRAP_RULES } from "./core-classes.js";
import type { FailedSend } from "./failed-send.js";
import { foreignWord, nearLocal, outOfScope, THIS_RULES } from "./implicit-this.js";
import { nullReceiver } from "./nulls.js";
import { PIPE_RULES } from "./pipes.js";
import { nearName, otherShape } from "./signatures.js";

/** Each of these finds what the writer meant, and so shows that the send is a slip. The surest come first. */
export function explainSlip(send: FailedSend): Advice | undefined {
  return firstAdvice(
    [
      ...PIPE_RULES,
      nullReceiver,
      ...CONSTRUCTOR_RULES,
      ...THIS_RULES,
      ...MEMBER_RULES,
      (send) => (send.isBare ? undefined : foreignMethod(send)),
      ...TRAP_RULES,
      otherShape,
      foreignWord,
      nearLocal,
      nearName,
      misspeltForeignMethod,
    ],
    send,
  );
}

export function adviseOnSend(send: FailedSend): Advice | undefined {
  return explainSlip(send) ?? firstAdvice([...LAST_RULES, outOfScope], send);
}
