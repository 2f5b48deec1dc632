import { box } from "./box.js";
import { abortForMissingMethod } from "./methods.js";
import type { Value } from "./object.js";
import { expectNumber } from "./validate.js";

/** Checks the ends of the range in a counting loop, as making the range would, and gives its step. */
export function stepBetween(from: Value, to: Value, isInclusive: boolean): 1 | -1 {
  if (typeof from !== "number") abortForMissingMethod(box(from), isInclusive ? "$through" : "$until");
  return from < expectNumber(to, "Right hand side of range") ? 1 : -1;
}
