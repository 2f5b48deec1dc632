import { type Value, WrenObject } from "./object.js";

/** An object that equals any other with the same content. Range is the only kind. */
export abstract class ValueObject extends WrenObject {
  /** The content as text that no Wren string can spell, for use as a map key. */
  abstract identity(): string;
}

/** The built-in sameness of `Object.same` and `indexOf`: it tells 0 from -0, and nan finds itself. */
export function areSame(left: Value, right: Value): boolean {
  return Object.is(left, right) || (left instanceof ValueObject && left.$eq(right));
}
