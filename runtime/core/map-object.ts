import { abort } from "../fibers/abort.js";
import { MAX_MAP_SLOTS } from "./limits.js";
import { MapGaps } from "./map-gaps.js";
import { MapIndex, MIN_SLOTS_TO_HASH_STRINGS } from "./map-index.js";
import { expectKey, REMOVED, scan, unboxed } from "./map-keys.js";
import type { Value, WrenObject } from "./object.js";
import { expectIndex, expectInteger } from "./validate.js";

/** Up to this many entries, as in a record or a scope, a scan is faster than making an index. */
const MAX_SCANNED = 8;
/** A larger map gets its index once it has scanned this many slots, which takes as long as making one. */
const SCAN_BUDGET = 1000;
/** The gaps for each entry that a loop or a scan will step over. */
const GAPS_IN_LOOPS = 1;
/** Gaps cost an index nothing, and closing them means making it again. */
const GAPS_BESIDE_INDEX = 3;
/** Shared by the maps that have never held anything, and so never written to. */
const NO_SLOTS: Value[] = [undefined];

export interface WrenMap extends WrenObject {}

// A map keeps its entries in the order of their insertion, and an iterator numbers them from 1.
// Programs make small maps all the time, so one is no more than this object and an array.
/** Values by key. A key is a number, string, range, class, Bool or null. @wren Map is Sequence */
export class WrenMap {
  /** Keys and values in turn. A slot is the place of a key here. */
  slots = NO_SLOTS;
  size = 0;
  /** The first free slot. */
  private end = 0;
  private scanned = 0;
  private index: MapIndex | undefined = undefined;
  private gaps: MapGaps | undefined = undefined;

  /** The value for a key, or null. */
  $index_1(key: Value): Value {
    if (this.index !== undefined) return this.index.get(key);
    const slot = this.findSlot(key);
    return slot < 0 ? undefined : this.slots[slot + 1];
  }
  /** Sets the value for a key. */
  $index_1_set_1(key: Value, value: Value): Value {
    this.put(key, value);
    return value;
  }
  $get_count(): number {
    return this.size;
  }
  $get_isEmpty(): boolean {
    return this.size === 0;
  }
  addCore__2(key: Value, value: Value): WrenMap {
    this.put(key, value);
    return this;
  }
  /** Empties the map. */
  clear_0(): undefined {
    this.slots = NO_SLOTS;
    this.size = this.end = this.scanned = 0;
    this.index = this.gaps = undefined;
  }
  /** Whether the key is there, even with null for its value. */
  containsKey_1(key: Value): boolean {
    return this.findSlot(key) >= 0;
  }
  /** Takes out a key, and gives its value, or null. */
  remove_1(key: Value): Value {
    const slot = this.findSlot(key);
    if (slot < 0) return undefined;
    const value = this.slots[slot + 1];
    this.slots[slot] = REMOVED;
    this.slots[slot + 1] = 0;
    this.size--;
    this.forget(key, slot);
    return value;
  }
  iterate_1(iterator: Value): number | false {
    if (this.size === 0) return false;
    const last = iterator === undefined ? 0 : expectInteger(iterator, "Iterator");
    if (last < 0) return false;
    if (this.gaps === undefined) return last < this.size && last + 1;
    if (last === 0) this.closeGaps(GAPS_IN_LOOPS);
    return this.gaps.after(last, this.end);
  }
  keyIteratorValue__1(iterator: Value): Value {
    return this.keyAt(this.slotOf(iterator));
  }
  valueIteratorValue__1(iterator: Value): Value {
    const slot = this.slotOf(iterator);
    return this.slots[slot + 1];
  }

  /** The slot of a key, or -1. */
  findSlot(key: Value): number {
    if (this.index !== undefined) return this.index.find(key);
    return this.end <= 2 * MAX_SCANNED ? scan(this.slots, this.end, key) : this.findWithoutIndex(key);
  }

  put(key: Value, value: Value): void {
    const slot = this.findSlot(key);
    if (slot >= 0) this.slots[slot + 1] = value;
    else this.append(key, value);
    this.index?.noteValue(key, value);
  }

  /** For a key that is not there. A program that only ever adds this way carries no index. */
  addNew(key: Value, value: Value): void {
    expectKey(key);
    this.append(key, value);
  }

  /** Fills a new map from keys and values in turn. It keeps the array if it can. */
  putAll(pairs: Value[]): void {
    let distinct = 0;
    if (pairs.length <= 2 * MAX_SCANNED) {
      while (distinct < pairs.length && scan(pairs, distinct, pairs[distinct]) < 0) distinct += 2;
    }
    if (distinct < pairs.length) {
      for (let slot = 0; slot < pairs.length; slot += 2) this.put(pairs[slot], pairs[slot + 1]);
    } else {
      this.slots = pairs;
      this.end = distinct;
      this.size = distinct >> 1;
    }
  }

  slotOf(iterator: Value): number {
    const { gaps } = this;
    const bound = gaps === undefined ? this.size + 1 : gaps.iteratorOf(this.end);
    const isInBounds = typeof iterator === "number" && Number.isInteger(iterator) && iterator > 0 && iterator < bound;
    const number = isInBounds ? iterator : expectIndex(iterator, bound, "Iterator");
    const slot = gaps === undefined ? 2 * (number - 1) : gaps.slotOf(number);
    return slot >= 0 ? slot : abort("Invalid map iterator.");
  }

  keyAt(slot: number): Value {
    return this.index === undefined ? this.slots[slot] : this.index.keyAt(slot);
  }

  /** The keys in order, or with an offset of 1 their values. */
  column(offset: 0 | 1): Value[] {
    this.closeGaps(GAPS_IN_LOOPS);
    const items: Value[] = [];
    for (let slot = 0; items.length < this.size; slot += 2) {
      if (this.holdsEntry(slot)) items.push(offset === 0 ? this.keyAt(slot) : this.slots[slot + 1]);
    }
    return items;
  }

  *entries(): Generator<[Value, Value]> {
    const values = this.column(1);
    for (const [position, key] of this.column(0).entries()) yield [key, values[position]];
  }

  protected holdsEntry(slot: number): boolean {
    return this.slots[slot] !== REMOVED;
  }

  /** Hears that an entry has been removed. */
  protected forget(key: Value, slot: number): void {
    this.index?.remove(key, slot);
    this.gaps ??= new MapGaps(this.slots);
    this.gaps.note(slot, this.end);
  }

  private append(key: Value, value: Value): void {
    if (this.slots === NO_SLOTS) {
      // Room for four entries. An array that V8 grew would be larger, and slower to make.
      this.slots = [key, value, undefined, 0, 0, 0, 0, 0];
    } else {
      const stored = this.end < 2 * MAX_SCANNED ? key : this.makeRoom(key);
      this.slots[this.end] = stored;
      this.slots[this.end + 1] = value;
    }
    this.end += 2;
    this.size++;
  }

  private findWithoutIndex(key: Value): number {
    // Strings take longer to compare.
    this.scanned += typeof key === "string" ? 4 * this.end : this.end;
    if (this.scanned <= SCAN_BUDGET) return scan(this.slots, this.end, key);
    this.index = new MapIndex(this.slots, this.end);
    return this.index.find(key);
  }

  /** Readies the first free slot for a key, and gives what to put there. A full index throws before anything changes. */
  private makeRoom(key: Value): Value {
    this.closeGaps(this.index === undefined || this.end >= MAX_MAP_SLOTS ? GAPS_IN_LOOPS : GAPS_BESIDE_INDEX);
    if (this.end >= 2 * MAX_MAP_SLOTS) abort("Map is too large.");
    if (this.end === MIN_SLOTS_TO_HASH_STRINGS) this.index = undefined;
    return this.index === undefined ? unboxed(key) : this.index.add(key, this.end);
  }

  /** Closes the gaps if there are this many for each entry. */
  private closeGaps(perEntry: number): void {
    const slack = this.index === undefined ? 0 : 8 * MAX_SCANNED;
    if (this.gaps === undefined || this.end < 2 * (perEntry + 1) * this.size + slack) return;
    this.index?.release(this.end);
    this.index = undefined;
    this.end = this.gaps.close(this.end);
  }
}
