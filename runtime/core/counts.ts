// The interpreter checks counts in Wren, and so believes an object that claims to be a number.

import { send } from "./methods.js";
import { Num } from "./num.js";
import type { Value, WrenObject } from "./object.js";
import { expectCount, notNumber } from "./validate.js";

function claimsToBeCount(value: WrenObject): boolean {
  const answers = (name: string, ...values: Value[]): boolean => (send(value, name, values) ?? false) !== false;
  return answers("$is", Num) && answers("$get_isInteger") && !answers("$lt", 0);
}

/** For `skip` and `take`. */
export function expectLimit(value: Value): Value {
  return typeof value === "object" && claimsToBeCount(value) ? value : expectCount(value);
}

/** For `*` on a string or a list. */
export function expectRepeats(value: Value): number {
  const count = expectLimit(value);
  return typeof count === "number" ? count : notNumber("Right hand side of range");
}
