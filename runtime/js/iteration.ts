import { type Value, WrenObject } from "../core/object.js";
import { attempt } from "../interop/call-js.js";
import { fromJs } from "../interop/convert.js";
import { abortForMissingMember, type JsObject } from "./objects.js";

/** Where a `for` has come to in a JavaScript iterator. */
export class Cursor extends WrenObject {
  element: Value;

  constructor(readonly iterator: Iterator<unknown>) {
    super();
  }
}

function firstCursor(sequence: JsObject): Cursor {
  const iterator = attempt(() => sequence.jsValue?.[Symbol.iterator]?.());
  return new Cursor(iterator ?? abortForMissingMember(sequence, "[Symbol.iterator]()"));
}

export function nextCursor(sequence: JsObject, previous: Value): Cursor | false {
  const cursor = previous instanceof Cursor ? previous : firstCursor(sequence);
  const step = attempt(() => cursor.iterator.next());
  if (step.done) return false;
  cursor.element = fromJs(step.value);
  return cursor;
}
