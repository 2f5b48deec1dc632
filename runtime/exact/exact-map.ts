import { areSame } from "../core/equality.js";
import { MAX_MAP_SLOTS } from "../core/limits.js";
import { expectKey, isPlainNumber, REMOVED, unboxed } from "../core/map-keys.js";
import { WrenMap } from "../core/map-object.js";
import type { Value, WrenObject } from "../core/object.js";
import { expectIndex, expectInteger } from "../core/validate.js";
import { abort } from "../fibers/abort.js";
import { hashNumber, hashOther, hashString } from "./hashes.js";

const MIN_CAPACITY = 16;
const MAX_LOAD = 3 / 4;
/** `new Array(length)` makes a slow dictionary above this length. */
const MAX_PREALLOCATED = 2 ** 25;
/** The interpreter hashes a string once, as it makes it. Past this length, we remember the hashes of keys too. */
const MAX_REHASHED_LENGTH = 24;

/** Stands for the key in a slot that has never held one. A search stops there, where it passes a removed key. */
const UNUSED = {} as WrenObject;

function newTable(capacity: number): Value[] {
  if (2 * capacity > MAX_PREALLOCATED) return newTable(capacity / 2).concat(newTable(capacity / 2));
  const slots = new Array<Value>(2 * capacity);
  for (let slot = 0; slot < slots.length; slot += 2) slots[slot] = UNUSED;
  return slots;
}

function isLong(key: Value): key is string {
  return typeof key === "string" && key.length > MAX_REHASHED_LENGTH;
}

function isSameKey(key: Value, held: Value): boolean {
  if (typeof key === "string") return typeof held === "string" && held === key;
  return isPlainNumber(key) ? typeof held === "number" && held === key : areSame(key, held);
}

/**
 * A map that puts each entry where the interpreter does: in an open table, at the first free place from its hash on.
 * An iterator is the number of a place, counting from 0. The table also grows and shrinks when the interpreter's does.
 *
 * Many maps are only ever asked for keys, and an ordinary one is faster at that. So this one is ordinary until its
 * order can matter: at the first loop or removal, it is laid out by adding its entries again, in turn.
 */
export class ExactMap extends WrenMap {
  private isLaidOut = false;
  private capacity = 0;
  /** No key is further than this from its first place. It bounds a search when removed keys fill the table. */
  private longestWalk = 0;
  private longHashes: Map<string, number> | undefined = undefined;

  override clear_0(): undefined {
    super.clear_0();
    this.isLaidOut = false;
    this.capacity = 0;
    this.longHashes = undefined;
  }
  override remove_1(key: Value): Value {
    this.layOut();
    return super.remove_1(key);
  }
  override iterate_1(iterator: Value): number | false {
    if (this.size === 0) return false;
    this.layOut();
    const last = iterator === undefined ? -1 : expectInteger(iterator, "Iterator");
    if (last < 0 && iterator !== undefined) return false;
    for (let place = last + 1; place < this.capacity; place++) if (this.holdsEntry(2 * place)) return place;
    return false;
  }

  override findSlot(key: Value): number {
    if (!this.isLaidOut) return super.findSlot(key);
    const hash = isLong(key) ? this.longHashes?.get(key) : this.hashOf(key);
    return hash === undefined ? -1 : this.findFrom(hash, key);
  }

  override put(key: Value, value: Value): void {
    // Only the interpreter's hash tells a range from 0 and one from -0.
    if (typeof key === "object") this.layOut();
    if (!this.isLaidOut) {
      this.capacity = this.neededCapacity();
      super.put(key, value);
      return;
    }
    const hash = this.hashOf(key);
    this.resize(this.neededCapacity());
    const slot = this.findFrom(hash, key);
    if (slot < 0) this.insert(hash, key, value);
    else this.slots[slot + 1] = value;
  }

  override addNew(key: Value, value: Value): void {
    this.put(key, value);
  }

  override putAll(pairs: Value[]): void {
    for (let slot = 0; slot < pairs.length; slot += 2) this.put(pairs[slot], pairs[slot + 1]);
  }

  override slotOf(iterator: Value): number {
    this.layOut();
    const slot = 2 * expectIndex(iterator, this.capacity, "Iterator");
    return this.holdsEntry(slot) ? slot : abort("Invalid map iterator.");
  }

  override column(offset: 0 | 1): Value[] {
    this.layOut();
    return super.column(offset);
  }

  protected override holdsEntry(slot: number): boolean {
    const key = this.slots[slot];
    return typeof key !== "object" || (key !== UNUSED && key !== REMOVED);
  }

  protected override forget(key: Value): void {
    if (isLong(key)) this.longHashes?.delete(key);
    const half = this.capacity >> 1;
    if (this.size === 0) this.clear_0();
    else if (half >= MIN_CAPACITY && this.size < half * MAX_LOAD) this.resize(half);
  }

  private layOut(): void {
    if (this.isLaidOut) return;
    const { capacity } = this;
    const [keys, values] = [super.column(0), super.column(1)];
    this.clear_0();
    this.isLaidOut = true;
    for (let position = 0; position < keys.length; position++) {
      this.resize(this.neededCapacity());
      this.insert(this.hashOf(keys[position]), keys[position], values[position]);
    }
    this.resize(capacity);
  }

  /** For one more key. The table grows even if that key turns out to be in it. */
  private neededCapacity(): number {
    if (this.size < this.capacity * MAX_LOAD) return this.capacity;
    return this.capacity < MAX_MAP_SLOTS ? Math.max(2 * this.capacity, MIN_CAPACITY) : abort("Map is too large.");
  }

  private insert(hash: number, key: Value, value: Value): void {
    if (isLong(key)) this.longHashes = (this.longHashes ?? new Map()).set(key, hash);
    const slot = this.freeSlotFrom(hash);
    this.slots[slot] = unboxed(key);
    this.slots[slot + 1] = value;
    this.size++;
  }

  private hashOf(key: Value): number {
    if (typeof key === "number") return hashNumber(key);
    if (typeof key === "string") return (isLong(key) ? this.longHashes?.get(key) : undefined) ?? hashString(key);
    expectKey(key);
    return hashOther(key);
  }

  private findFrom(hash: number, key: Value): number {
    const { slots, capacity, longestWalk } = this;
    if (capacity === 0) return -1;
    for (let step = 0; step <= longestWalk; step++) {
      const slot = 2 * ((hash + step) & (capacity - 1));
      const held = slots[slot];
      if (typeof held === "object" && held === UNUSED) break;
      if (isSameKey(key, held)) return slot;
    }
    return -1;
  }

  private freeSlotFrom(hash: number): number {
    const lastPlace = this.capacity - 1;
    let step = 0;
    while (this.holdsEntry(2 * ((hash + step) & lastPlace))) step++;
    if (step > this.longestWalk) this.longestWalk = step;
    return 2 * ((hash + step) & lastPlace);
  }

  private resize(capacity: number): void {
    if (capacity === this.capacity) return;
    const old = this.slots;
    const end = 2 * this.capacity;
    this.slots = newTable(capacity);
    this.capacity = capacity;
    this.longestWalk = 0;
    for (let from = 0; from < end; from += 2) {
      const key = old[from];
      if (typeof key === "object" && (key === UNUSED || key === REMOVED)) continue;
      const slot = this.freeSlotFrom(this.hashOf(key));
      this.slots[slot] = key;
      this.slots[slot + 1] = old[from + 1];
    }
  }
}
