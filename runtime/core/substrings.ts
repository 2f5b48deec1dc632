// An engine makes a substring as a view, which keeps all of the whole alive, and a sum as a tree of its parts.
import { MAX_LIST_LENGTH } from "./limits.js";
import { checkLength } from "./validate.js";

/** V8 copies a shorter substring itself. */
const MIN_VIEW = 13;
/** It costs little to keep a shorter string alive. */
const MIN_WHOLE = 128;
/** A shorter string has too few parts to be worth joining up. */
const MIN_TREE = 32;
/** `replace` joins up this many pieces at a time, since a tree of them all could fill the heap. */
const BATCH = 4096;

/**
 * A part of a string, in a form that may be kept. It stays a view while its length has as many bits as the whole's.
 * So a view of a view holds at most twice its own length, and cutting a string down byte by byte copies little.
 */
export function detached(part: string, whole: string): string {
  const { length } = part;
  if (length < MIN_VIEW || whole.length < MIN_WHOLE || Math.clz32(length) === Math.clz32(whole.length)) return part;
  return ` ${part}`.slice(1);
}

/** The same string, in one piece. A match makes the engine join it up. */
export function flattened(text: string): string {
  if (text.length >= MIN_TREE) /^/.test(text);
  return text;
}

/** Aborts if the pieces between the separators would be too many for a list. */
export function split(whole: string, separator: string): string[] {
  if (whole.length >= MAX_LIST_LENGTH) {
    let count = 1;
    for (let at = whole.indexOf(separator); at >= 0; at = whole.indexOf(separator, at + separator.length)) {
      checkLength(++count);
    }
  }
  // JavaScript's own `split` takes three times as long on a short string, and is no faster on a long one.
  const pieces: string[] = [];
  let start = 0;
  for (let at = whole.indexOf(separator); at >= 0; at = whole.indexOf(separator, start)) {
    pieces.push(detached(whole.slice(start, at), whole));
    start = at + separator.length;
  }
  pieces.push(detached(whole.slice(start), whole));
  return pieces;
}

export function replace(whole: string, from: string, to: string): string {
  let finished = "";
  let batch = "";
  let start = 0;
  for (let at = whole.indexOf(from), count = 1; at >= 0; at = whole.indexOf(from, start), count++) {
    batch += whole.slice(start, at) + to;
    start = at + from.length;
    if (count % BATCH !== 0) continue;
    finished += flattened(batch);
    batch = "";
  }
  return start === 0 ? whole : detached(flattened(finished + batch + whole.slice(start)), whole);
}
