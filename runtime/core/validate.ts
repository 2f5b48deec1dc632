import { abort } from "../fibers/abort.js";
import { MAX_LIST_LENGTH } from "./limits.js";
import type { Value } from "./object.js";

export function expectNumber(value: Value, what: string): number {
  return typeof value === "number" ? value : abort(`${what} must be a number.`);
}

export function expectString(value: Value, what: string): string {
  return typeof value === "string" ? value : abort(`${what} must be a string.`);
}

/** Infinity counts as an integer here, as it does in the interpreter. */
export function expectInteger(value: Value, what: string): number {
  const number = expectNumber(value, what);
  return Math.trunc(number) === number ? number : abort(`${what} must be an integer.`);
}

export function expectCount(value: Value): number {
  const isCount = typeof value === "number" && Number.isInteger(value) && value >= 0;
  return isCount ? value : abort("Count must be a non-negative integer.");
}

export function checkLength(length: number): void {
  if (length > MAX_LIST_LENGTH) abort("List is too large.");
}

/** Gives the position that an index stands for: a negative one counts from the end. */
export function expectIndex(value: Value, length: number, what: string): number {
  if (typeof value === "number" && value >>> 0 === value && value < length) return value;
  return indexFromEnd(value, length, what);
}

function indexFromEnd(value: Value, length: number, what: string): number {
  const index = expectInteger(value, what);
  return index < 0 && index >= -length ? length + index : abort(`${what} out of bounds.`);
}

/** The step of the iterator protocol for anything indexed from 0. */
export function nextIndex(iterator: Value, length: number): number | false {
  if (iterator === undefined) return length > 0 && 0;
  const index =
    typeof iterator === "number" && (iterator | 0) === iterator ? iterator : expectInteger(iterator, "Iterator");
  return index >= 0 && index + 1 < length && index + 1;
}

export function notNumber(what = "Right operand"): never {
  abort(`${what} must be a number.`);
}

export function notString(): never {
  abort("Right operand must be a string.");
}
