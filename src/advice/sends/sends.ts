import { type Advice, firstAdvice } from "../advice.js";
import { CONSTRUCTOR_RULES, otherSide, privateField } from "./classes.js";
import { LAST_RULES, TRAP_RULES } from "./core-classes.js";
import type { FailedSend } from "./failed-send.js";
import { FOREIGN_RULES, misspeltForeignMethod } from "./foreign-methods.js";
import { FOREIGN_WORD_RULES, nearLocal, nearModuleVariable, outOfScope, THIS_RULES } from "./implicit-this.js";
import { accessorStyle, listOfMethods, nearName } from "./near-names.js";
import { nullReceiver } from "./nulls.js";
import { PIPE_RULES } from "./pipes.js";
import { otherShape } from "./shapes.js";

/** The surest come first. */
const RULES = [
  ...PIPE_RULES,
  nullReceiver,
  ...CONSTRUCTOR_RULES,
  ...THIS_RULES,
  ...FOREIGN_RULES,
  otherSide,
  privateField,
  accessorStyle,
  ...TRAP_RULES,
  otherShape,
  ...FOREIGN_WORD_RULES,
  nearLocal,
  nearName,
  nearModuleVariable,
  misspeltForeignMethod,
  ...LAST_RULES,
  outOfScope,
  listOfMethods,
];

export function adviseOnSend(send: FailedSend): Advice | undefined {
  return firstAdvice(RULES, send);
}
