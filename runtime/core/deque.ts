import type { Value } from "./object.js";

/** Up to this many numbers are moved faster by a loop than by `copyWithin`. */
const FEW = 24;
const MIN_ROOM = 64;

/**
 * Holds the elements of a long list while a program adds and removes them away from its end. V8 tells its collector
 * of each object that moves in an array, which takes many times as long as the move. Here they stay where they are.
 * Only their numbers move, and only those on the shorter side.
 */
export class Deque {
  /** Compiled code compares an index with this, and so leaves a deque to the list's own methods. */
  declare length: undefined;
  count: number;
  /** How many more uses an array would have served better, before the list goes back to one. */
  patience: number;
  /** The elements, in any order. A free place holds the number of the next free one. */
  private readonly places: Value[];
  private firstFree = -1;
  /** From `start` on, the place of each element in turn. */
  private order: Int32Array;
  private start = 0;

  /** It takes the array over. */
  constructor(items: Value[]) {
    this.places = items;
    this.count = this.patience = items.length;
    this.order = new Int32Array(items.length);
    for (let index = 0; index < items.length; index++) this.order[index] = index;
  }

  at(index: number): Value {
    this.patience--;
    return this.places[this.order[this.start + index] as number];
  }

  set(index: number, value: Value): void {
    this.patience--;
    this.places[this.order[this.start + index] as number] = value;
  }

  insert(index: number, value: Value): void {
    const { count, places } = this;
    if (this.start === 0 || this.start + count === this.order.length) this.makeRoom();
    if (2 * index < count) this.move(this.start--, index, -1);
    else this.move(this.start + index, count - index, 1);
    const place = this.firstFree < 0 ? places.length : this.firstFree;
    if (this.firstFree >= 0) this.firstFree = places[place] as number;
    places[place] = value;
    this.order[this.start + index] = place;
    this.count++;
    this.patience = index === count ? this.patience - 1 : count;
  }

  removeAt(index: number): Value {
    const { places } = this;
    const count = --this.count;
    const place = this.order[this.start + index] as number;
    const removed = places[place];
    places[place] = this.firstFree;
    this.firstFree = place;
    if (2 * index < count) this.move(this.start++, index, 1);
    else this.move(this.start + index + 1, count - index, -1);
    // One that has shrunk a lot holds on to much more room than it needs.
    if (8 * count < places.length) this.patience = 0;
    else this.patience = index === count ? this.patience - 1 : count;
    return removed;
  }

  toArray(): Value[] {
    const items = this.places.slice(0, this.count);
    for (let index = 0; index < items.length; index++) items[index] = this.at(index);
    return items;
  }

  /** Leaves room at both ends of the order. */
  private makeRoom(): void {
    const used = this.order.subarray(this.start, this.start + this.count);
    this.start = (this.count >> 1) + MIN_ROOM;
    if (this.order.length < 4 * this.start) this.order = new Int32Array(6 * this.start);
    this.order.set(used, this.start);
  }

  private move(from: number, count: number, step: 1 | -1): void {
    const { order } = this;
    if (count > FEW) order.copyWithin(from + step, from, from + count);
    else if (step < 0) for (let at = from; at < from + count; at++) order[at - 1] = order[at] as number;
    else for (let at = from + count; at > from; at--) order[at] = order[at - 1] as number;
  }
}
