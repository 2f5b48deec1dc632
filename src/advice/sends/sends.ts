import { type Advice, firstAdvice } from "../advice.js";
import { bareClass, missingConstructor, missingSuperConstructor, otherSide, privateField } from "./classes.js";
import * as core from "./core-classes.js";
import type { FailedSend } from "./failed-send.js";
import { foreignMethod, foreignStatic, foreignWord, misspeltForeignMethod } from "./foreign.js";
import { notMeantAsSend, outOfScope, ownField } from "./implicit-this.js";
import { accessorStyle, listOfMethods, nearLocal, nearModuleVariable, nearName } from "./near-names.js";
import { nullReceiver } from "./nulls.js";
import { stageNotCallable, stageWithoutValue } from "./pipes.js";
import { otherShape } from "./shapes.js";

const OF_RECEIVER = [stageWithoutValue, stageNotCallable, nullReceiver, bareClass];
const OF_CLASS = [missingConstructor, missingSuperConstructor, notMeantAsSend, ownField];
const OF_NAME = [foreignStatic, foreignMethod, otherSide, privateField, accessorStyle];
const OF_SHAPE = [core.calledElement, core.lazySequence, otherShape];
const GUESSES = [foreignWord, nearLocal, nearName, nearModuleVariable, misspeltForeignMethod];
const OF_NATURE = [core.mapAsObject, core.uncalledFunction, core.notFunction, core.undefinedProtocol];

/** For a send that its receiver does not answer, whether a warning or an abort has found it. The surest comes first. */
export function adviseOnSend(send: FailedSend): Advice | undefined {
  const rules = [...OF_RECEIVER, ...OF_CLASS, ...OF_NAME, ...OF_SHAPE, ...GUESSES, ...OF_NATURE];
  return firstAdvice([...rules, outOfScope, listOfMethods], send);
}
