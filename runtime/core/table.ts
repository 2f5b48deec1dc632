import { abort } from "../fibers/abort.js";
import { MAX_MAP_SLOTS } from "./limits.js";
import { type Value, WrenClass, WrenObject } from "./object.js";

/** Marks the slot of a removed entry. */
const REMOVED = new WrenObject();
/** A JavaScript Map takes -0 for 0, where Wren does not. */
const NEGATIVE_ZERO = Symbol("-0");
const NO_BUCKETS = Int32Array.of(-1);

function isInteger(key: Value): key is number {
  return typeof key === "number" && (key | 0) === key && (key !== 0 || 1 / key > 0);
}

/** Keeps neighbouring integers in neighbouring buckets, and still scatters multiples of a power of two. */
function hash(key: number): number {
  return (key + (Math.imul(key >> 6, 0x9e3779b1) >>> 7)) | 0;
}

function nativeKey(key: Value): unknown {
  if (typeof key !== "object") return key === 0 ? NEGATIVE_ZERO : key;
  if (key instanceof WrenClass) return key;
  return key.identity?.() ?? abort("Key must be a value type.");
}

/**
 * The storage of a Wren map. Entries sit in numbered slots, in the order of their insertion, because Wren
 * iterates by number. Integer keys are chained in typed arrays, which beats a JavaScript Map; others use one.
 */
export class Table {
  size = 0;
  keys: Value[] = [];
  values: Value[] = [];
  /** No slot before this one is in use, which keeps a map cheap when it serves as a queue. */
  private firstSlot = 0;
  /** A program often reads an entry and then writes it, and hashing a string is the slow part. */
  private lastStringSlot = 0;
  private buckets = NO_BUCKETS;
  private nextInBucket = NO_BUCKETS;
  private otherSlots: Map<unknown, number> | undefined = undefined;

  /** The slot of a key, or -1. */
  find(key: Value): number {
    if (typeof key === "string") return this.findString(key);
    if (isInteger(key)) return this.findInteger(key);
    const other = nativeKey(key);
    return this.otherSlots?.get(other) ?? -1;
  }

  set(key: Value, value: Value): void {
    const slot = this.find(key);
    if (slot >= 0) this.values[slot] = value;
    else this.append(key, value);
  }

  /** Leaves a gap, so that a loop over the map skips no other entry. */
  removeSlot(slot: number): void {
    const key = this.keys[slot];
    if (isInteger(key)) this.unlink(key, slot);
    else this.otherSlots?.delete(nativeKey(key));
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

  private findInteger(key: number): number {
    const { buckets, keys, nextInBucket } = this;
    let slot = buckets[hash(key) & (buckets.length - 1)] as number;
    while (slot >= 0 && keys[slot] !== key) slot = nextInBucket[slot] as number;
    return slot;
  }

  private append(key: Value, value: Value): void {
    if (this.keys.length > 2 * this.size + 8) this.closeGaps();
    const slot = this.keys.length;
    if (slot >= MAX_MAP_SLOTS) abort("Map is too large.");
    if (isInteger(key)) {
      if (this.buckets === NO_BUCKETS || slot >= this.buckets.length) this.rebuildBuckets();
      this.link(key, slot);
    } else {
      this.otherSlots ??= new Map();
      this.otherSlots.set(nativeKey(key), slot);
    }
    this.keys.push(key);
    this.values.push(value);
    this.size++;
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

  private rebuildBuckets(): void {
    const { keys } = this;
    const capacity = Math.max(16, 2 ** (32 - Math.clz32(keys.length)));
    this.buckets = new Int32Array(capacity).fill(-1);
    this.nextInBucket = new Int32Array(capacity);
    for (let slot = 0; slot < keys.length; slot++) {
      const key = keys[slot];
      if (isInteger(key)) this.link(key, slot);
    }
  }

  private closeGaps(): void {
    const { keys, values } = this;
    const live: number[] = [];
    for (let slot = this.firstSlot; slot < keys.length; slot++) if (keys[slot] !== REMOVED) live.push(slot);
    this.keys = live.map((slot) => keys[slot]);
    this.values = live.map((slot) => values[slot]);
    this.firstSlot = 0;
    this.keys.forEach((key, slot) => {
      if (!isInteger(key)) this.otherSlots?.set(nativeKey(key), slot);
    });
    if (this.buckets !== NO_BUCKETS) this.rebuildBuckets();
  }
}
