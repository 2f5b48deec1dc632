import { abort } from "../fibers/abort.js";
import { areSame } from "./equality.js";
import { type Value, WrenClass, type WrenObject } from "./object.js";

/** Stands for the key in a slot whose entry was removed. */
export const REMOVED = {} as WrenObject;

export function expectKey(key: Value): void {
  if (typeof key === "object" && !(key instanceof WrenClass) && key.identity === undefined) {
    abort("Key must be a value type.");
  }
}

/** Whether `===` compares a number as Wren compares keys, which it does but for nan and the zeros. */
export function isPlainNumber(key: Value): key is number {
  return typeof key === "number" && (key > 0 || key < 0);
}

/** Of 32 bits. Zero is left out because `|` takes -0 for it. */
export function isNonzeroInteger(key: Value): key is number {
  return typeof key === "number" && (key | 0) === key && key !== 0;
}

/** The same key. V8 may hold an integer that arithmetic made in a box, which a large map would pay for at each look. */
export function unboxed(key: Value): Value {
  return isNonzeroInteger(key) ? key | 0 : key;
}

/** The slot before `end` that holds a key, or -1. Each kind of key has its own loop, so that V8 sees one type in it. */
export function scan(slots: Value[], end: number, key: Value): number {
  if (typeof key !== "string") return scanForOther(slots, end, key);
  for (let slot = 0; slot < end; slot += 2) {
    const held = slots[slot];
    if (typeof held === "string" && held === key) return slot;
  }
  return -1;
}

function scanForOther(slots: Value[], end: number, key: Value): number {
  if (isPlainNumber(key)) {
    for (let slot = 0; slot < end; slot += 2) {
      const held = slots[slot];
      if (typeof held === "number" && held === key) return slot;
    }
    return -1;
  }
  expectKey(key);
  for (let slot = 0; slot < end; slot += 2) if (areSame(key, slots[slot])) return slot;
  return -1;
}
