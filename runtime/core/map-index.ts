import { areSame } from "./equality.js";
import { EMPTY, hashNumber, hashOf, hashString, MapCells, tagOf } from "./map-cells.js";
import { type DirectKeys, directKeysFor, MIN_LARGE_SLOTS } from "./map-direct.js";
import { expectKey, isNonzeroInteger, isPlainNumber, REMOVED, unboxed } from "./map-keys.js";
import { NameHints } from "./map-names.js";
import type { Value, WrenObject } from "./object.js";

/** Up to this length, hashing a new string here is faster than a JavaScript Map. */
const MAX_HASHED_LENGTH = 12;
/**
 * With fewer slots, a map is a table of names, asked for the same strings again and again. V8 keeps their hashes,
 * so it leaves them to a JavaScript Map. A larger one is mostly asked for strings that have just been made.
 */
export const MIN_SLOTS_TO_HASH_STRINGS = 1024;
/** Such a map gets hints once it has been asked this often, which takes far longer than making them. */
const SEARCHES_BEFORE_HINTS = 1000;
/** A JavaScript Map takes -0 for 0, where Wren does not. */
const NEGATIVE_ZERO = Symbol("-0");
/** Stands for a key in its slot while the index holds it among its `floats`. */
const FLOAT_KEY = {} as WrenObject;
/** For a map that has no hashed key yet. It has no room for one. */
const NO_CELLS = new MapCells(0);

function nativeKey(key: Value): unknown {
  expectKey(key);
  return key === 0 ? NEGATIVE_ZERO : key;
}

/**
 * Finds the slot of a key in a map that is too large to scan. Numbers, ranges and short strings are hashed into
 * typed arrays, which stay far smaller than a JavaScript Map, and so in the cache. Other keys do use a Map.
 */
export class MapIndex {
  private cells = NO_CELLS;
  private direct: DirectKeys | undefined = undefined;
  /** By entry, the keys of a large map that V8 would hold in boxes. Millions of those keep its collector busy. */
  private floats: Float64Array | undefined = undefined;
  private others: Map<unknown, number> | undefined = undefined;
  private hints: NameHints | undefined = undefined;
  private searches = 0;
  /** A program often reads an entry and then writes it, and hashing a string is the slow part. */
  private lastStringSlot = 0;
  private readonly maxHashedLength: number;
  /** No key is a greater number. */
  private greatest = 0;
  /** Ids and times come in rising order. Each is known to be new, so those from `start` to `end` wait for a search. */
  private readonly rising = { start: 0, end: 0 };

  constructor(
    private readonly slots: Value[],
    end: number,
  ) {
    this.maxHashedLength = end < MIN_SLOTS_TO_HASH_STRINGS ? -1 : MAX_HASHED_LENGTH;
    for (let slot = 0; slot < end; slot += 2) {
      const key = slots[slot];
      if (key === REMOVED) continue;
      if (typeof key === "number" && key > this.greatest) this.greatest = key;
      if (!this.isHashed(key)) this.add(key, slot);
      else if (this.cells === NO_CELLS) this.rehash(end);
    }
  }

  /** The slot of a key, or -1. */
  find(key: Value): number {
    if (typeof key === "string") return this.findString(key);
    if (typeof key === "number" && key > this.greatest) return -1;
    if (this.rising.end > 0) this.linkRising();
    if (!isNonzeroInteger(key)) return this.findOther(key);
    return this.direct?.covers(key) ? this.direct.find(key) : this.findNumber(key | 0, key | 0);
  }

  get(key: Value): Value {
    const copy = this.direct?.covers(key) ? this.direct.valueAt(key) : 0;
    if (copy !== 0) return copy;
    const slot = this.find(key);
    return slot < 0 ? undefined : this.slots[slot + 1];
  }

  keyAt(slot: number): Value {
    const key = this.slots[slot];
    return typeof key === "object" && key === FLOAT_KEY ? this.floats?.[slot >> 1] : key;
  }

  /** Hears of each value that is stored. */
  noteValue(key: Value, value: Value): void {
    if (this.direct?.covers(key)) this.direct.setValue(key, value);
  }

  /** Takes in a key that is about to go into the first free slot, and gives what to put there. */
  add(key: Value, slot: number): Value {
    if (!this.isHashed(key)) {
      this.others ??= new Map();
      this.others.set(nativeKey(key), slot);
      this.hints?.add(key, slot);
      return key;
    }
    const { rising } = this;
    if (typeof key === "number" && key > this.greatest) {
      this.greatest = key;
      if (rising.end === 0) rising.start = slot;
      rising.end = slot + 2;
    } else {
      if (rising.end > 0) this.linkRising();
      if (this.cells.room === 0) this.rehash(slot);
      this.link(key, slot);
    }
    return slot >= MIN_LARGE_SLOTS && typeof key === "number" && (key | 0) !== key
      ? this.holdFloat(key, slot)
      : unboxed(key);
  }

  remove(key: Value, slot: number): void {
    this.noteValue(key, undefined);
    if (this.direct?.covers(key)) this.direct.setSlot(key, -1);
    else if (this.isHashed(key)) this.cells.unlink(hashOf(key), slot);
    else this.others?.delete(nativeKey(key));
  }

  /** Puts each key back in its slot, so that the map can do without this index. */
  release(end: number): void {
    if (this.floats !== undefined) for (let slot = 0; slot < end; slot += 2) this.slots[slot] = this.keyAt(slot);
  }

  private holdFloat(key: number, slot: number): Value {
    if (this.floats === undefined || slot >> 1 >= this.floats.length) {
      // Room for four times the entries, which costs nothing until it is written.
      const floats = new Float64Array(2 * slot);
      floats.set(this.floats ?? []);
      this.floats = floats;
    }
    this.floats[slot >> 1] = key;
    return FLOAT_KEY;
  }

  private isHashed(key: Value): boolean {
    if (typeof key === "string") return key.length <= this.maxHashedLength;
    return typeof key === "object" ? key.identity !== undefined : isPlainNumber(key) || Object.is(key, 0);
  }

  private findString(key: string): number {
    if (this.hints !== undefined) return this.hints.find(key);
    if (key.length > this.maxHashedLength) return this.findName(key);
    const last = this.slots[this.lastStringSlot];
    if (typeof last === "string" && last === key) return this.lastStringSlot;
    const slot = this.findShortString(key);
    if (slot >= 0) this.lastStringSlot = slot;
    return slot;
  }

  private findName(key: string): number {
    const { others } = this;
    if (others === undefined) return -1;
    if (this.maxHashedLength < 0 && ++this.searches === SEARCHES_BEFORE_HINTS) {
      this.hints = new NameHints(this.slots, others);
    }
    return others.get(key) ?? -1;
  }

  private findOther(key: Value): number {
    if (this.isHashed(key))
      return typeof key === "number" ? this.findNumber(key, hashNumber(key)) : this.findObject(key);
    const native = nativeKey(key);
    return this.others?.get(native) ?? -1;
  }

  // The three searches are kept apart so that V8 sees one type of key in each.
  private findNumber(key: number, hash: number): number {
    const { cells } = this;
    for (let at = cells.homeOf(hash), tried = 1; cells.tags[at] !== EMPTY; at = cells.next(at, tried++, hash)) {
      if (cells.tags[at] !== tagOf(hash)) continue;
      const held = this.keyAt(cells.slots[at] as number);
      if (typeof held === "number" && held === key) return cells.slots[at] as number;
    }
    return -1;
  }

  private findShortString(key: string): number {
    const { cells } = this;
    const hash = hashString(key);
    for (let at = cells.homeOf(hash), tried = 1; cells.tags[at] !== EMPTY; at = cells.next(at, tried++, hash)) {
      if (cells.tags[at] !== tagOf(hash)) continue;
      const held = this.slots[cells.slots[at] as number];
      if (typeof held === "string" && held === key) return cells.slots[at] as number;
    }
    return -1;
  }

  private findObject(key: Value): number {
    const { cells } = this;
    const hash = hashOf(key);
    for (let at = cells.homeOf(hash), tried = 1; cells.tags[at] !== EMPTY; at = cells.next(at, tried++, hash)) {
      const slot = cells.slots[at] as number;
      if (cells.tags[at] === tagOf(hash) && areSame(key, this.slots[slot])) return slot;
    }
    return -1;
  }

  private link(key: Value, slot: number): void {
    if (this.direct?.covers(key)) this.direct.setSlot(key, slot);
    else this.cells.link(hashOf(key), slot);
  }

  private linkRising(): void {
    const { start, end } = this.rising;
    this.rising.end = 0;
    if (end - start > 2 * this.cells.room) this.rehash(end);
    else this.linkBetween(start, end);
  }

  /** Indexes the hashed keys before `end` anew, with room for more. */
  private rehash(end: number): void {
    this.direct = directKeysFor(this.slots, end);
    // The room is in proportion to all the slots, so that the time spent here is.
    const needed = end / 2 - (this.direct?.initialCount ?? 0) + end / 8;
    // The table grows fourfold: a small one is slow to allocate, and in a large one each key is a wait for memory.
    this.cells = new MapCells(Math.max(6, 33 - Math.clz32(needed)) | 1);
    this.linkBetween(0, end);
  }

  private linkBetween(start: number, end: number): void {
    const { slots, floats } = this;
    for (let slot = start; slot < end; slot += 2) {
      const key = slots[slot];
      if (typeof key === "object" && key === FLOAT_KEY) {
        this.cells.link(hashNumber(floats?.[slot >> 1] as number), slot);
      } else if (this.isHashed(key)) {
        this.link(key, slot);
        this.noteValue(key, slots[slot + 1]);
      }
    }
  }
}
