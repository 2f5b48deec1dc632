import type { Slice } from "./range.js";
import { codePointAt, encodeCodePoint, isAscii, isContinuation } from "./utf8.js";

const SHORT = 16;

let lastCounted = "";
let lastCount = 0;

/** Counts as iteration does: the first byte always starts a character. */
export function countCharacters(bytes: string): number {
  if (bytes.length <= SHORT) return scanCount(bytes);
  // A loop often asks for the count of one long string on every turn.
  if (bytes !== lastCounted) {
    lastCount = isAscii(bytes) ? bytes.length : scanCount(bytes);
    lastCounted = bytes;
  }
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
export function sliceCharacters(bytes: string, { start, count, step }: Slice): string {
  if (step > 0) {
    const slice = bytes.slice(start, start + count);
    if (isAscii(slice)) return slice;
  }
  let result = "";
  for (let taken = 0, index = start; taken < count; taken++, index += step) {
    if (!isContinuation(bytes.charCodeAt(index))) result += characterAt(bytes, index);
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
  return bytes.slice(start);
}

export function trimEnd(bytes: string, unwanted: string): string {
  for (let last = bytes.length - 1; last >= 0; last--) {
    const codePoint = codePointAt(bytes, last);
    if (codePoint >= 0 && !hasCodePoint(unwanted, codePoint)) return bytes.slice(0, nextCharacterIndex(bytes, last));
  }
  return "";
}
