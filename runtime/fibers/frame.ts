import type { Rest, Result } from "./state.js";

/** What is left of a paused call. A minified bundle writes constants out, which it could not do for an enum. */
export type Left = typeof GENERATOR | typeof FUNCTION | typeof TO_RETURN_IT | typeof TO_RETURN_NULL;
/** A generator, for a call that may pause again and again in a loop. */
export const GENERATOR = 0;
/** A function that runs once. If that pauses, it leaves another. */
export const FUNCTION = 1;
/** Only to return what it is waiting for, or to return null. Its function just tells a trace where it is. */
export const TO_RETURN_IT = 2;
export const TO_RETURN_NULL = 3;

/** A paused call. A list of them resumes in constant time, where a chain of `yield*` does not. */
export class Frame {
  constructor(
    readonly left: Left,
    readonly rest: Rest | (() => Result),
    public next: Frame | undefined,
  ) {}
}
