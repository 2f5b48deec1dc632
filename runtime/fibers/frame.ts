import type { Rest, Result } from "./state.js";

/** In place of a site's number: what is left is a native function, which runs once. */
export const NATIVE = -1;
/** In place of a site's number: what is left is a generator, which stays in its frame however often it pauses. */
export const GENERATOR = -2;
/** In place of a site's number, which is then its one variable: what is left is only to return. */
export const TO_RETURN_IT = -3;
export const TO_RETURN_NULL = -4;

/** A paused call. A list of them resumes in constant time, where a chain of `yield*` does not. */
export class Frame {
  /** The call that waits for this one. */
  next: Frame | undefined = undefined;

  /** Compiled code reads the site and the variables when it is entered again: the first three, and then the rest. */
  constructor(
    readonly rest: Rest | (() => Result),
    readonly self: unknown,
    readonly site: number,
    readonly a: unknown,
    readonly b: unknown,
    readonly c: unknown,
    readonly more: object | undefined,
  ) {}
}

/**
 * The paused calls of a fiber. Each pause makes a new one, since V8 must tell its collector of every new object
 * that is stored in an old one. That would take a sixth of the time of a yield.
 */
export interface PausedCalls {
  /** The innermost. */
  first: Frame | undefined;
  /** The outermost, for as long as the pause is still climbing. */
  last: Frame | undefined;
  count: number;
}

export const NO_CALLS: PausedCalls = { first: undefined, last: undefined, count: 0 };

export function popFrame(calls: PausedCalls): Frame {
  const frame = calls.first as Frame;
  calls.first = frame.next;
  calls.count--;
  return frame;
}
