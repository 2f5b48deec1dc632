import { abort } from "../fibers/abort.js";
import { MAX_MAP_SLOTS } from "./limits.js";
import { type Value, WrenClass, WrenObject } from "./object.js";

/** Marks the slot of a removed entry. */
const REMOVED = new WrenObject();
/** A JavaScript Map takes -0 for 0, where Wren does not. */
const NEGATIVE_ZERO = Symbol("-0");
const NO_BUCKETS = Int32Array.of(-1);
/** Up to this many slots, as in a map that serves as a record, a search is faster than making an index. */
const MAX_UNINDEXED = 8;

const FLOAT = new Float64Array(1);
const FLOAT_WORDS = new Int32Array(FLOAT.buffer);

function isInteger(key: Value): key is number {
  return typeof key === "number" && (key | 0) === key && (key !== 0 || 1 / key > 0);
}

/** Whether `===` compares a number as Wren compares keys, which it does but for nan and -0. */
function isPlainNumber(key: Value): key is number {
  return isInteger(key) || (typeof key === "number" && Math.abs(key) > 0);
}

/** Keeps neighbouring integers in neighbouring buckets, and still scatters multiples of a power of two. */
function hashInteger(key: number): number {
  return (key + (Math.imul(key >> 6, 0x9e3779b1) >>> 7)) | 0;
}

function hashFloat(key: number): number {
  FLOAT[0] = key;
  const folded = (FLOAT_WORDS[0] as number) ^ Math.imul(FLOAT_WORDS[1] as number, 0x9e3779b1);
  const mixed = Math.imul(folded ^ (folded >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

function hash(key: number): number {
  return (key | 0) === key ? hashInteger(key | 0) : hashFloat(key);
}

function nativeKey(key: Value): unknown {
  if (typeof key !== "object") return key === 0 ? NEGATIVE_ZERO : key;
  if (key instanceof WrenClass) return key;
  return key.identity?.() ?? abort("Key must be a value type.");
}

/**
 * The storage of a Wren map. Entries sit in numbered slots, in the order of their insertion, because Wren
 * iterates by number. Number keys are chained in typed arrays, which beats a JavaScript Map; others use one.
 */
export class Table {
  size = 0;
  keys: Value[] = [];
  values: Value[] = [];
  /** No slot before this one is in use, which keeps a map cheap when it serves as a queue. */
  private firstSlot = 0;
  /** A program often reads an entry and then writes it, and hashing a string is the slow part. */
  private lastStringSlot = 0;
  private isIndexed = false;
  private buckets = NO_BUCKETS;
  private nextInBucket = NO_BUCKETS;
  private otherSlots: Map<unknown, number> | undefined = undefined;

  /** The slot of a key, or -1. */
  find(key: Value): number {
    if (typeof key === "string") return this.isIndexed ? this.findString(key) : this.keys.indexOf(key);
    if (isInteger(key) && this.isIndexed) return this.findNumber(key | 0, hashInteger(key | 0));
    return this.findOther(key);
  }

  set(key: Value, value: Value): void {
    const slot = this.find(key);
    if (slot >= 0) this.values[slot] = value;
    else this.append(key, value);
  }

  /** Leaves a gap, so that a loop over the map skips no other entry. */
  removeSlot(slot: number): void {
    const key = this.keys[slot];
    if (!isPlainNumber(key)) this.otherSlots?.delete(nativeKey(key));
    else if (this.isIndexed) this.unlink(key, slot);
    this.values[slot] = 0;
    this.keys[slot] = REMOVED;
    this.size--;
    if (slot === this.firstSlot) this.firstSlot = this.nextSlot(slot);
  }

  clear(): void {
    this.size = this.firstSlot = 0;
    this.keys = [];
    this.values = [];
    this.buckets = this.nextInBucket = NO_BUCKETS;
    this.otherSlots = undefined;
    this.isIndexed = false;
  }

  /** The first slot in use from `start` on, or a number past the last slot. */
  nextSlot(start: number): number {
    let slot = Math.max(start, this.firstSlot);
    while (slot < this.keys.length && this.keys[slot] === REMOVED) slot++;
    return slot;
  }

  *entries(): Generator<[Value, Value]> {
    for (let slot = this.nextSlot(0); slot < this.keys.length; slot = this.nextSlot(slot + 1)) {
      yield [this.keys[slot], this.values[slot]];
    }
  }

  private findString(key: string): number {
    const { keys, lastStringSlot } = this;
    if (lastStringSlot < keys.length && keys[lastStringSlot] === key) return lastStringSlot;
    const slot = this.otherSlots?.get(key) ?? -1;
    if (slot >= 0) this.lastStringSlot = slot;
    return slot;
  }

  private findNumber(key: number, hashed: number): number {
    const { buckets, keys, nextInBucket } = this;
    let slot = buckets[hashed & (buckets.length - 1)] as number;
    while (slot >= 0 && keys[slot] !== key) slot = nextInBucket[slot] as number;
    return slot;
  }

  private findOther(key: Value): number {
    if (isPlainNumber(key)) return this.isIndexed ? this.findNumber(key, hashFloat(key)) : this.keys.indexOf(key);
    const other = nativeKey(key);
    return this.otherSlots?.get(other) ?? -1;
  }

  private append(key: Value, value: Value): void {
    if (this.keys.length > 2 * this.size + 8) this.closeGaps();
    const slot = this.keys.length;
    if (slot >= MAX_MAP_SLOTS) abort("Map is too large.");
    // A full index throws, so it comes before the entry does.
    if (this.isIndexed) this.index(key, slot);
    this.keys.push(key);
    this.values.push(value);
    this.size++;
    if (!this.isIndexed && (slot >= MAX_UNINDEXED || !(typeof key === "string" || isPlainNumber(key)))) this.indexAll();
  }

  private index(key: Value, slot: number): void {
    if (isPlainNumber(key)) {
      if (this.buckets === NO_BUCKETS || slot >= this.buckets.length) this.rebuildBuckets(slot);
      this.link(key, slot);
    } else {
      this.otherSlots ??= new Map();
      this.otherSlots.set(nativeKey(key), slot);
    }
  }

  private indexAll(): void {
    this.isIndexed = true;
    this.buckets = NO_BUCKETS;
    const { keys } = this;
    for (let slot = 0; slot < keys.length; slot++) if (keys[slot] !== REMOVED) this.index(keys[slot], slot);
  }

  private link(key: number, slot: number): void {
    const bucket = hash(key) & (this.buckets.length - 1);
    this.nextInBucket[slot] = this.buckets[bucket] as number;
    this.buckets[bucket] = slot;
  }

  private unlink(key: number, slot: number): void {
    let links = this.buckets;
    let index = hash(key) & (links.length - 1);
    while (links[index] !== slot) {
      index = links[index] as number;
      links = this.nextInBucket;
    }
    links[index] = this.nextInBucket[slot] as number;
  }

  /** Makes room for every slot and one more, and links those before `end`. */
  private rebuildBuckets(end: number): void {
    const { keys } = this;
    const capacity = Math.max(16, 2 ** (32 - Math.clz32(keys.length)));
    this.buckets = new Int32Array(capacity).fill(-1);
    this.nextInBucket = new Int32Array(capacity);
    for (let slot = 0; slot < end; slot++) {
      const key = keys[slot];
      if (isPlainNumber(key)) this.link(key, slot);
    }
  }

  private closeGaps(): void {
    const { keys, values } = this;
    let live = 0;
    for (let slot = this.firstSlot; slot < keys.length; slot++) {
      if (keys[slot] === REMOVED) continue;
      keys[live] = keys[slot];
      values[live++] = values[slot];
    }
    keys.length = values.length = live;
    this.firstSlot = 0;
    if (this.isIndexed) this.indexAll();
  }
}
