import type { Value } from "./object.js";

/** A map with fewer slots mostly stays in the processor's cache, and would gain less than a change of form costs. */
export const MIN_LARGE_SLOTS = 2 ** 17;
/** At most this many places are spent on each key. */
const MAX_SPARSENESS = 8;

/** A number that is known to be a direct key. */
type Covered = number & { readonly isCovered: true };

/**
 * Indexes the integer keys below some bound by position, with a copy of each value that is an integer too.
 * A large map spends its time waiting for memory, and such a key is then read with one wait instead of two.
 */
export class DirectKeys {
  /** For each key, its slot plus one and then its value. Either is 0 if it is not here. */
  private readonly places: Int32Array;

  constructor(
    private readonly bound: number,
    readonly initialCount: number,
  ) {
    // A page of memory that is read before it is written faults twice.
    this.places = new Int32Array(2 * bound).fill(0);
  }

  covers(key: Value): key is Covered {
    return typeof key === "number" && (key | 0) === key && key > 0 && key < this.bound;
  }

  /** The slot of a key, or -1. */
  find(key: number): number {
    return (this.places[2 * key] as number) - 1;
  }

  /** The value of a key, or 0 if it must be looked up. */
  valueAt(key: number): number {
    return this.places[2 * key + 1] as number;
  }

  setSlot(key: number, slot: number): void {
    this.places[2 * key] = slot + 1;
  }

  setValue(key: number, value: Value): void {
    this.places[2 * key + 1] = typeof value === "number" && (value | 0) === value ? value : 0;
  }
}

/** Picks the greatest power of two that the keys before `end` fill well enough, if any. */
export function directKeysFor(slots: Value[], end: number): DirectKeys | undefined {
  if (end < MIN_LARGE_SLOTS) return undefined;
  const countsByWidth = new Int32Array(32);
  for (let slot = 0; slot < end; slot += 2) {
    const key = slots[slot];
    if (typeof key === "number" && (key | 0) === key && key > 0) (countsByWidth[32 - Math.clz32(key)] as number)++;
  }
  let covered = 0;
  let best: [bound: number, count: number] | undefined;
  for (const [width, count] of countsByWidth.entries()) {
    covered += count;
    // Keys that rise without a gap will soon pass the last power of two, so they get the next one too.
    if (2 ** width <= covered * (count > 0 ? MAX_SPARSENESS : 2.5)) best = [2 ** width, covered];
  }
  return best && new DirectKeys(...best);
}
