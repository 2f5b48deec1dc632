import type { Rest, Result } from "./state.js";

/** In place of a site's number: what is left is a native function, which runs once. */
export const NATIVE = -1;
/** In place of a site's number: what is left is a generator, which stays in its frame however often it pauses. */
export const GENERATOR = -2;

/** A paused call. A list of them resumes in constant time, where a chain of `yield*` does not. */
export class Frame {
  /** The call that waits for this one. */
  next: Frame | undefined = undefined;

  /** Compiled code reads `site` and `saved` when it is entered again. */
  constructor(
    readonly rest: Rest | (() => Result),
    readonly self: unknown,
    readonly site: number,
    readonly saved: object | undefined,
  ) {}
}
