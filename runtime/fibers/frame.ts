import type { Rest, Result } from "./state.js";

/** What is left of a paused call. */
export enum Left {
  /** A generator, for a call that may pause again and again in a loop. */
  Generator,
  /** A function that runs once. If that pauses, it leaves another. */
  Function,
  /** Only to return what it is waiting for, or to return null. Its function just tells a trace where it is. */
  ToReturnIt,
  ToReturnNull,
}

/** A paused call. A list of them resumes in constant time, where a chain of `yield*` does not. */
export class Frame {
  constructor(
    readonly left: Left,
    readonly rest: Rest | (() => Result),
    public next: Frame | undefined,
  ) {}
}
