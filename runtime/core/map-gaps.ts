import { REMOVED } from "./map-keys.js";
import type { Value } from "./object.js";

/**
 * What a map needs once an entry has been removed. A removal leaves a gap, and the gaps are closed once there are
 * many. That moves entries under any loop in progress, so each keeps for life the iterator that it began with.
 */
export class MapGaps {
  /** The rising iterators of the entries that have moved, which are the first ones. */
  private moved: number[] = [];
  /** What each later entry adds to its position for its iterator. */
  private offset = 1;
  /** The position in `moved` that a loop is likely to ask for next. */
  private expected = 0;
  /** There are only gaps before this slot, which keeps a map cheap when it serves as a queue. */
  private firstSlot = 0;
  /** Loops stop before this iterator. One that replaced the keys that it visits would otherwise never end. */
  private limit = Number.POSITIVE_INFINITY;

  constructor(private readonly slots: Value[]) {}

  /** Hears that a slot has become a gap. */
  note(slot: number, end: number): void {
    this.limit = Math.min(this.limit, this.iteratorOf(end));
    if (slot === this.firstSlot) this.firstSlot = this.skip(slot, end);
  }

  /** Closes the gaps, and gives the new end. */
  close(end: number): number {
    const { slots } = this;
    const moved: number[] = [];
    for (let slot = this.firstSlot; slot < end; slot += 2) {
      if (slots[slot] === REMOVED) continue;
      slots[2 * moved.length] = slots[slot];
      slots[2 * moved.length + 1] = slots[slot + 1];
      moved.push(this.iteratorOf(slot));
    }
    this.offset = this.iteratorOf(end) - moved.length;
    this.moved = moved;
    this.firstSlot = this.expected = 0;
    slots.length = 2 * moved.length;
    return slots.length;
  }

  /** The first iterator in use after this one. 0 starts a loop. */
  after(iterator: number, end: number): number | false {
    if (iterator === 0) this.limit = Number.POSITIVE_INFINITY;
    const slot = this.skip(Math.max(this.slotFrom(iterator + 1), this.firstSlot), end);
    const next = this.iteratorOf(slot);
    return slot < end && next < this.limit && next;
  }

  /** The slot of an iterator, or -1 if its entry is gone. */
  slotOf(iterator: number): number {
    const slot = this.slotFrom(iterator);
    return this.iteratorOf(slot) === iterator && this.slots[slot] !== REMOVED ? slot : -1;
  }

  iteratorOf(slot: number): number {
    const position = slot >> 1;
    return position < this.moved.length ? (this.moved[position] as number) : slot / 2 + this.offset;
  }

  private skip(start: number, end: number): number {
    let slot = start;
    while (slot < end && this.slots[slot] === REMOVED) slot += 2;
    return slot;
  }

  /** The first slot whose iterator is at least this one. */
  private slotFrom(iterator: number): number {
    const { moved, expected } = this;
    if (iterator >= moved.length + this.offset) return 2 * (iterator - this.offset);
    let low = 0;
    let high = moved.length;
    if (expected < high && (moved[expected] as number) <= iterator) {
      low = expected;
      if (low + 1 < high && (moved[low + 1] as number) >= iterator) high = low + 1;
    }
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((moved[middle] as number) < iterator) low = middle + 1;
      else high = middle;
    }
    this.expected = low;
    return 2 * low;
  }
}
