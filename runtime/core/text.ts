import type { Slice } from "./range.js";
import { detached } from "./substrings.js";
import { codePointAt, encodeCodePoint, isAscii, isContinuation } from "./utf8.js";

const SHORT = 16;
/** The least code point that needs each number of bytes. */
const LEAST_CODE_POINTS = [Infinity, Infinity, 0x80, 0x800, 0x10000];
/** Bytes are gathered this many at a time, since each takes room on the stack. */
const BATCH = 4096;

let lastCounted = "";
let lastCount = 0;

/** Counts as iteration does: the first byte always starts a character. */
export function countCharacters(bytes: string): number {
  if (bytes.length <= SHORT) return scanCount(bytes);
  // A loop often asks for the count of one long string on every turn.
  if (bytes !== lastCounted) lastCount = isAscii(bytes) ? bytes.length : scanCount(bytes);
  // Even if it is equal: comparing two copies reads them through, and comparing one with itself does not.
  lastCounted = bytes;
  return lastCount;
}

function scanCount(bytes: string): number {
  let count = bytes.length;
  for (let index = 1; index < bytes.length; index++) if (isContinuation(bytes.charCodeAt(index))) count--;
  return count;
}

/** The character that starts at a byte, or that byte alone if none does. */
export function characterAt(bytes: string, index: number): string {
  const lead = bytes.charCodeAt(index);
  const codePoint = lead < 0x80 ? -1 : codePointAt(bytes, index);
  return codePoint < 0 ? String.fromCharCode(lead) : encodeCodePoint(codePoint);
}

/** The whole characters that start within a slice of bytes. */
export function sliceCharacters(bytes: string, slice: Slice): string {
  if (slice.step < 0) return gatherCharacters(bytes, slice);
  let { start } = slice;
  const end = start + slice.count;
  if (slice.count > SHORT && isAscii(bytes.slice(start, end))) return detached(bytes.slice(start, end), bytes);
  while (start < end && isContinuation(bytes.charCodeAt(start))) start++;
  let at = start;
  while (at < end) {
    const length = wellFormedLength(bytes, at);
    if (length === 0) return gatherCharacters(bytes, slice);
    at += length;
  }
  return detached(bytes.slice(start, at), bytes);
}

/** The bytes that the character at an index takes, or 0 if it is broken, or longer than it need be. */
function wellFormedLength(bytes: string, index: number): number {
  const lead = bytes.charCodeAt(index);
  if (lead < 0x80) return 1;
  const length = Math.clz32(~lead << 24);
  return codePointAt(bytes, index) >= (LEAST_CODE_POINTS[length] ?? Infinity) ? length : 0;
}

/** For any slice, a character at a time. */
function gatherCharacters(bytes: string, { start, count, step }: Slice): string {
  let result = "";
  for (let taken = 0, index = start; taken < count; ) {
    const batch = new Array<number>(Math.min(count - taken, BATCH));
    let length = 0;
    for (; taken < count && length < BATCH; taken++, index += step) {
      const lead = bytes.charCodeAt(index);
      if (isContinuation(lead)) continue;
      const size = wellFormedLength(bytes, index);
      batch[length] = lead;
      for (let at = 1; at < size; at++) batch[length + at] = bytes.charCodeAt(index + at);
      length += size;
      if (size === 0) for (const byte of characterAt(bytes, index)) batch[length++] = byte.charCodeAt(0);
    }
    if (length < batch.length) batch.length = length;
    result += String.fromCharCode(...batch);
  }
  return result;
}

export function nextCharacterIndex(bytes: string, index: number): number {
  let next = index + 1;
  while (next < bytes.length && isContinuation(bytes.charCodeAt(next))) next++;
  return next;
}

function hasCodePoint(bytes: string, codePoint: number): boolean {
  for (let index = 0; index < bytes.length; index = nextCharacterIndex(bytes, index)) {
    if (codePointAt(bytes, index) === codePoint) return true;
  }
  return false;
}

export function trimStart(bytes: string, unwanted: string): string {
  let start = 0;
  while (start < bytes.length && hasCodePoint(unwanted, codePointAt(bytes, start))) {
    start = nextCharacterIndex(bytes, start);
  }
  return detached(bytes.slice(start), bytes);
}

export function trimEnd(bytes: string, unwanted: string): string {
  for (let last = bytes.length - 1; last >= 0; last--) {
    const codePoint = codePointAt(bytes, last);
    if (codePoint < 0 || hasCodePoint(unwanted, codePoint)) continue;
    return detached(bytes.slice(0, nextCharacterIndex(bytes, last)), bytes);
  }
  return "";
}
