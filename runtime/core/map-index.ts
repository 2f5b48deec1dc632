import { MAX_MAP_SLOTS } from "./limits.js";
import { type DirectKeys, directKeysFor, zeroedWords } from "./map-direct.js";
import { expectKey, isNonzeroInteger, isPlainNumber, REMOVED } from "./map-keys.js";
import type { Value } from "./object.js";

/** Up to this length, hashing a new string here is faster than a JavaScript Map. */
const MAX_HASHED_LENGTH = 12;
/**
 * With fewer slots, a map is a table of names, asked for the same strings again and again. V8 keeps their hashes,
 * so it leaves them to a JavaScript Map. A larger one is mostly asked for strings that have just been made.
 */
export const MIN_SLOTS_TO_HASH_STRINGS = 1024;
/** A JavaScript Map takes -0 for 0, where Wren does not. */
const NEGATIVE_ZERO = Symbol("-0");
const GOLDEN_RATIO = 0x9e3779b1 | 0;

/** A cell in use holds a slot plus one, which is odd, under six bits of the hash that spare most looks at other keys. */
const SLOT_BITS = 2 * MAX_MAP_SLOTS - 1;
const EMPTY = 0;
const VACATED = 2;

const FLOAT = new Float64Array(1);
const FLOAT_WORDS = new Int32Array(FLOAT.buffer);

function hashString(key: string): number {
  let hash = key.length;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return hash;
}

function hashNumber(key: number): number {
  if ((key | 0) === key) return key | 0;
  FLOAT[0] = key;
  const folded = (FLOAT_WORDS[0] as number) ^ Math.imul(FLOAT_WORDS[1] as number, GOLDEN_RATIO);
  return Math.imul(folded ^ (folded >>> 16), 0x85ebca6b);
}

function hashOf(key: number | string): number {
  return typeof key === "string" ? hashString(key) : hashNumber(key);
}

function tagOf(hash: number): number {
  return Math.imul(hash, GOLDEN_RATIO) & ~SLOT_BITS;
}

/**
 * The cell to try once `tried` cells have held other keys. It goes round a group of four, which costs no further
 * wait for memory, and then leaps clear of any run of neighbours. The leap is odd, so every group is reached.
 */
function nextCell(at: number, tried: number, hash: number, cells: Int32Array): number {
  if ((tried & 3) !== 0) return (at & ~3) | ((at + 1) & 3);
  return (at + 4 * ((Math.imul(hash, GOLDEN_RATIO) >>> 12) | 1)) & (cells.length - 1);
}

function nativeKey(key: Value): unknown {
  expectKey(key);
  if (typeof key === "object") return key.identity?.() ?? key;
  return key === 0 ? NEGATIVE_ZERO : key;
}

/**
 * Finds the slot of a key in a map that is too large to scan. Numbers and short strings are hashed into one
 * typed array, which stays far smaller than a JavaScript Map, and so in the cache. Other keys do use a Map.
 */
export class MapIndex {
  declare private cells: Int32Array;
  /** There are 2 to this power of cells. */
  private bits = 0;
  /** How many more keys can be hashed before half of the cells are taken. */
  private room = 0;
  private direct: DirectKeys | undefined = undefined;
  private others: Map<unknown, number> | undefined = undefined;
  /** A program often reads an entry and then writes it, and hashing a string is the slow part. */
  private lastStringSlot = 0;
  private readonly maxHashedLength: number;

  constructor(
    private readonly slots: Value[],
    end: number,
  ) {
    this.maxHashedLength = end < MIN_SLOTS_TO_HASH_STRINGS ? -1 : MAX_HASHED_LENGTH;
    this.rehash(end);
    for (let slot = 0; slot < end; slot += 2) {
      const key = slots[slot];
      if (key !== REMOVED && !this.isHashed(key)) this.add(key, slot);
    }
  }

  /** The slot of a key, or -1. */
  find(key: Value): number {
    if (typeof key === "string") return this.findString(key);
    if (!isNonzeroInteger(key)) return this.findOther(key);
    return this.direct?.covers(key) ? this.direct.find(key) : this.findNumber(key | 0, key | 0);
  }

  get(key: Value): Value {
    const copy = this.direct?.covers(key) ? this.direct.valueAt(key) : 0;
    if (copy !== 0) return copy;
    const slot = this.find(key);
    return slot < 0 ? undefined : this.slots[slot + 1];
  }

  /** Hears of each value that is stored. */
  noteValue(key: Value, value: Value): void {
    if (this.direct?.covers(key)) this.direct.setValue(key, value);
  }

  /** Takes in a key that is about to go into the first free slot. */
  add(key: Value, slot: number): void {
    if (this.isHashed(key)) {
      if (this.room === 0) this.rehash(slot);
      this.link(key, slot);
    } else {
      this.others ??= new Map();
      this.others.set(nativeKey(key), slot);
    }
  }

  remove(key: Value, slot: number): void {
    this.noteValue(key, undefined);
    if (this.direct?.covers(key)) this.direct.setSlot(key, -1);
    else if (this.isHashed(key)) this.unlink(key, slot);
    else this.others?.delete(nativeKey(key));
  }

  private isHashed(key: Value): key is number | string {
    if (typeof key === "string") return key.length <= this.maxHashedLength;
    return isPlainNumber(key) || Object.is(key, 0);
  }

  private unlink(key: number | string, slot: number): void {
    const { cells } = this;
    const hash = hashOf(key);
    let at = this.homeOf(hash);
    for (let tried = 1; ((cells[at] as number) & SLOT_BITS) !== slot + 1; tried++)
      at = nextCell(at, tried, hash, cells);
    cells[at] = VACATED;
  }

  /** Integers that are close get cells that are close and never the same. The high bits only move the whole run. */
  private homeOf(hash: number): number {
    const { bits } = this;
    return (hash + (Math.imul(hash >> bits, GOLDEN_RATIO) >> (32 - bits))) & ((1 << bits) - 1);
  }

  private findNumber(key: number, hash: number): number {
    const { cells, slots } = this;
    for (let at = this.homeOf(hash), tried = 1; ; at = nextCell(at, tried++, hash, cells)) {
      const cell = cells[at] as number;
      if (cell === EMPTY) return -1;
      if ((cell & (~SLOT_BITS | 1)) !== (tagOf(hash) | 1)) continue;
      const held = slots[(cell & SLOT_BITS) - 1];
      if (typeof held === "number" && held === key) return (cell & SLOT_BITS) - 1;
    }
  }

  private findString(key: string): number {
    if (key.length > this.maxHashedLength) return this.others?.get(key) ?? -1;
    const last = this.slots[this.lastStringSlot];
    if (typeof last === "string" && last === key) return this.lastStringSlot;
    const slot = this.findShortString(key);
    if (slot >= 0) this.lastStringSlot = slot;
    return slot;
  }

  /** The same search as for a number, kept apart so that V8 sees one type of key in each. */
  private findShortString(key: string): number {
    const { cells, slots } = this;
    const hash = hashString(key);
    for (let at = this.homeOf(hash), tried = 1; ; at = nextCell(at, tried++, hash, cells)) {
      const cell = cells[at] as number;
      if (cell === EMPTY) return -1;
      if ((cell & (~SLOT_BITS | 1)) !== (tagOf(hash) | 1)) continue;
      const held = slots[(cell & SLOT_BITS) - 1];
      if (typeof held === "string" && held === key) return (cell & SLOT_BITS) - 1;
    }
  }

  private findOther(key: Value): number {
    if (this.isHashed(key)) return this.findNumber(key as number, hashOf(key));
    const native = nativeKey(key);
    return this.others?.get(native) ?? -1;
  }

  private link(key: number | string, slot: number): void {
    if (this.direct?.covers(key)) this.direct.setSlot(key, slot);
    else this.linkHashed(hashOf(key), slot);
  }

  private linkHashed(hash: number, slot: number): void {
    const { cells } = this;
    let at = this.homeOf(hash);
    for (let tried = 1; (cells[at] as number) & 1; tried++) at = nextCell(at, tried, hash, cells);
    cells[at] = tagOf(hash) | (slot + 1);
    this.room--;
  }

  /** Indexes the numbers and short strings before `end` anew, with room for more. */
  private rehash(end: number): void {
    const { slots } = this;
    this.direct = directKeysFor(slots, end);
    // The room is in proportion to all the slots, so that the time spent here is.
    const needed = end / 2 - (this.direct?.initialCount ?? 0) + end / 8;
    this.bits = Math.max(6, 33 - Math.clz32(needed));
    this.cells = zeroedWords(1 << this.bits);
    this.room = this.cells.length >> 1;
    for (let slot = 0; slot < end; slot += 2) {
      const key = slots[slot];
      if (!this.isHashed(key)) continue;
      this.link(key, slot);
      this.noteValue(key, slots[slot + 1]);
    }
  }
}
