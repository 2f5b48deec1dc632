// Inserting into and removing from the array of a list, and when to stop doing so.
import type { Value } from "./object.js";

/** Up to this many elements are moved faster by a loop than by `splice`. */
export const FEW = 12;
/** From this many elements on, a deque is faster. Numbers need no word to the collector, and so move faster. */
const LONG_MOVE = 24;
const LONG_MOVE_OF_NUMBERS = 1000;
/** A deque costs less to make and undo than this many moves. It is prime, so lists that take turns all get one. */
const MOVES_PER_DEQUE = 61;

/** Counts the long moves of all lists, so that no list needs a field for it. */
let longMoves = 0;

/** Whether to make a deque of a list whose elements have just moved. One whose elements often do will soon be picked. */
export function hasMovedTooMuch(items: Value[], position: number): boolean {
  const count = items.length - position;
  if (count < LONG_MOVE) return false;
  // A subscript here would see every kind of array, and V8 would then box the numbers of all.
  const isLong = count >= LONG_MOVE_OF_NUMBERS || typeof items.at(0) !== "number";
  return isLong && ++longMoves % MOVES_PER_DEQUE === 0;
}

export function insertItem(items: Value[], position: number, value: Value): void {
  if (position === items.length) items.push(value);
  else if (position === 0) items.unshift(value);
  else if (items.length - position > FEW) items.splice(position, 0, value);
  else {
    for (let to = items.length; to > position; to--) items[to] = items[to - 1];
    items[position] = value;
  }
}

export function removeItem(items: Value[], position: number): Value {
  if (position === 0) return items.shift();
  if (items.length - position > FEW) return items.splice(position, 1)[0];
  const removed = items[position];
  for (let from = position + 1; from < items.length; from++) items[from - 1] = items[from];
  items.pop();
  return removed;
}
