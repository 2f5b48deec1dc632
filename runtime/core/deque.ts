import type { WrenList } from "./list.js";
import type { Value } from "./object.js";
import { checkLength, expectIndex } from "./validate.js";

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
  private patience: number;
  /** The elements, in any order. A free place holds the number of the next free one. */
  private readonly places: Value[];
  private firstFree = -1;
  /** From `start` on, the place of each element in turn. */
  private order: Int32Array;
  private start = 0;

  /** It empties the list's array, which tells a `for` that is going through that to have it filled again. */
  constructor(
    private readonly list: WrenList,
    private readonly items: Value[],
  ) {
    this.places = items.splice(0);
    this.count = this.patience = this.places.length;
    this.order = new Int32Array(this.count);
    for (let index = 0; index < this.count; index++) this.order[index] = index;
  }

  at(subscript: Value): Value {
    const value = this.places[this.placeOf(expectIndex(subscript, this.count, "Subscript"))];
    this.noteUse(false);
    return value;
  }

  set(subscript: Value, value: Value): Value {
    this.places[this.placeOf(expectIndex(subscript, this.count, "Subscript"))] = value;
    this.noteUse(false);
    return value;
  }

  insert(given: Value, value: Value): Value {
    const { count, places } = this;
    const index = expectIndex(given, count + 1, "Index");
    checkLength(count + 1);
    if (this.start === 0 || this.start + count === this.order.length) this.makeRoom();
    if (2 * index < count) this.move(this.start--, index, -1);
    else this.move(this.start + index, count - index, 1);
    const place = this.firstFree < 0 ? places.length : this.firstFree;
    if (this.firstFree >= 0) this.firstFree = places[place] as number;
    places[place] = value;
    this.order[this.start + index] = place;
    this.count++;
    this.noteUse(index < count);
    return value;
  }

  removeAt(given: Value): Value {
    const { places } = this;
    const index = expectIndex(given, this.count, "Index");
    const count = --this.count;
    const place = this.placeOf(index);
    const removed = places[place];
    places[place] = this.firstFree;
    this.firstFree = place;
    if (2 * index < count) this.move(this.start++, index, 1);
    else this.move(this.start + index + 1, count - index, -1);
    this.noteUse(index < count);
    return removed;
  }

  toArray(): Value[] {
    const { items } = this;
    for (let index = 0; index < this.count; index++) items.push(this.places[this.placeOf(index)]);
    return items;
  }

  private placeOf(index: number): number {
    return this.order[this.start + index] as number;
  }

  /** Gives the list an array again if that would serve it better, or if most of the room here has become free. */
  private noteUse(hasSparedMove: boolean): void {
    this.patience = hasSparedMove ? this.count : this.patience - 1;
    if (this.patience <= 0 || 8 * this.count < this.places.length) this.list.store = this.toArray();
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
