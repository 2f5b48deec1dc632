import { type Advice, firstAdvice } from "../advice.js";
import { CONSTRUCTOR_RULES, otherSide, privateField } from "./classes.js";
import { foreignMethod, LAST_RULES, misspeltForeignMethod, TRAP_RULES } from "./core-classes.js";
import type { FailedSend } from "./failed-send.js";
import { foreignWord, nearLocal, outOfScope, THIS_RULES } from "./implicit-this.js";
import { nullReceiver } from "./nulls.js";
import { PIPE_RULES } from "./pipes.js";
import { accessorStyle, listOfMethods, nearName, otherShape } from "./signatures.js";

/** The surest come first. */
const RULES = [
  ...PIPE_RULES,
  nullReceiver,
  ...CONSTRUCTOR_RULES,
  ...THIS_RULES,
  foreignMethod,
  otherSide,
  privateField,
  accessorStyle,
  ...TRAP_RULES,
  otherShape,
  foreignWord,
  nearLocal,
  nearName,
  misspeltForeignMethod,
  ...LAST_RULES,
  outOfScope,
  listOfMethods,
];

export function adviseOnSend(send: FailedSend): Advice | undefined {
  return firstAdvice(RULES, send);
}
