import type { Value } from "./object.js";

/** The built-in sameness of `Object.same` and `indexOf`: it tells 0 from -0, and nan finds itself. */
export function areSame(left: Value, right: Value): boolean {
  return Object.is(left, right) || (typeof left === "object" && left.identity !== undefined && left.$eq(right));
}
