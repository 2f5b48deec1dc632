import { abort, abortWithNote } from "../fibers/abort.js";
import { running } from "../fibers/state.js";
import type { InputBuffer } from "./input-buffer.js";

const CLOSED = "Stdin was closed.";
const NOTE = "The C interpreter gives one empty string at the end of the input before it aborts. --exact does so too.";

/** What a read gives when nothing is left. */
export function readAtEnd(buffer: InputBuffer): string {
  if (!buffer.takeEnd()) abort(CLOSED);
  return running.realm.exact === undefined ? abortWithNote(CLOSED, NOTE) : "";
}
