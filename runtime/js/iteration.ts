// A `for` over a JavaScript iterable, or over an async one.
import { type Value, WrenObject } from "../core/object.js";
import { abort } from "../fibers/abort.js";
import type { Result } from "../fibers/state.js";
import { attempt, awaitPromise } from "../interop/call-js.js";
import { fromJs } from "../interop/convert.js";
import { letLoadWait } from "../program/unawaited.js";
import { type Anything, abortForMissingMember, type JsObject } from "./objects.js";

/** Where a `for` has come to in a JavaScript iterator. */
export class Cursor extends WrenObject {
  element: Value;

  constructor(
    readonly iterator: Anything,
    readonly isAsync: boolean,
  ) {
    super();
  }

  moveTo(step: IteratorResult<unknown>): Cursor | false {
    if (step.done) return false;
    this.element = fromJs(step.value);
    return this;
  }
}

/** The iterator of the last loop over each iterable. */
const lastIterators = new WeakMap<object, Anything>();

function firstCursor(sequence: JsObject): Cursor {
  const { jsValue } = sequence;
  const iterator = attempt(() => (jsValue?.[Symbol.iterator] ?? jsValue?.[Symbol.asyncIterator])?.call(jsValue));
  if (iterator === undefined) abortForMissingMember(sequence, "[Symbol.iterator]()");
  WITH_closeIterator: lastIterators.set(jsValue, iterator);
  return new Cursor(iterator, !jsValue[Symbol.iterator]);
}

function stepOf({ iterator }: Cursor): Anything {
  return attempt(() => iterator.next());
}

let awaitStep: ((cursor: Cursor) => Result) | undefined;

/** For a program with a `for` that may meet a JavaScript value. */
export function useAsyncLoops(): void {
  awaitStep = (cursor) => {
    letLoadWait();
    return awaitPromise(
      () => stepOf(cursor),
      (step) => cursor.moveTo(step),
    );
  };
}

/** Only a `for` statement says that it may wait. Otherwise the analysis would have to let any sequence method pause. */
export function nextCursor(sequence: JsObject, previous: Value, mayWait: Value): Result {
  const cursor = previous instanceof Cursor ? previous : firstCursor(sequence);
  if (!cursor.isAsync) return cursor.moveTo(stepOf(cursor));
  return mayWait && awaitStep ? awaitStep(cursor) : abort("Only a 'for' statement can go over an async iterable.");
}

/** Takes an iterable that a loop has left, or an iterator. */
export function closeIterator({ jsValue }: JsObject): Result {
  const closing = attempt(() => (lastIterators.get(jsValue) ?? jsValue)?.return?.());
  if (typeof closing?.then !== "function") return undefined;
  letLoadWait();
  return awaitPromise(
    () => closing,
    () => undefined,
  );
}
