import type { Value } from "./object.js";

const GOLDEN_RATIO = 0x9e3779b1 | 0;
export const EMPTY = 0;
const VACATED = 1;
/** Set in the tag of each cell in use. */
const IN_USE = 0x80;

const FLOAT = new Float64Array(1);
const FLOAT_WORDS = new Int32Array(FLOAT.buffer);

export function hashString(key: string): number {
  let hash = key.length;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return hash;
}

export function hashNumber(key: number): number {
  if ((key | 0) === key) return key | 0;
  FLOAT[0] = key;
  const folded = (FLOAT_WORDS[0] as number) ^ Math.imul(FLOAT_WORDS[1] as number, GOLDEN_RATIO);
  return Math.imul(folded ^ (folded >>> 16), 0x85ebca6b);
}

/** For a number, a string, or an object that has an identity. */
export function hashOf(key: Value): number {
  if (typeof key === "string") return hashString(key);
  return hashNumber(typeof key === "object" ? (key.identity?.() as number) : (key as number));
}

export function tagOf(hash: number): number {
  return (Math.imul(hash, GOLDEN_RATIO) >>> 24) | IN_USE;
}

/**
 * An open hash table of slots. Each cell also has a byte of its key's hash. Those bytes stay in the processor's
 * cache when the rest does not, and a search for a key that is not there seldom reads anything else.
 */
export class MapCells {
  readonly tags: Uint8Array;
  readonly slots: Int32Array;
  /** How many more keys fit before half of the cells are taken. */
  room: number;

  /** There are 2 to the power of `bits` cells. */
  constructor(private readonly bits: number) {
    const count = 1 << bits;
    const memory = new ArrayBuffer(5 * count);
    // A page of memory that is read before it is written faults twice.
    this.tags = new Uint8Array(memory, 4 * count).fill(EMPTY);
    this.slots = new Int32Array(memory, 0, count);
    this.room = count >> 1;
  }

  /** Integers that are close get cells that are close and never the same. The high bits only move the whole run. */
  homeOf(hash: number): number {
    const { bits } = this;
    return (hash + (Math.imul(hash >> bits, GOLDEN_RATIO) >> (32 - bits))) & ((1 << bits) - 1);
  }

  /**
   * The cell to try once `tried` cells have held other keys. It goes round a group of four, which costs no further
   * wait for memory, and then leaps clear of any run of neighbours. The leap is odd, so every group is reached.
   */
  next(at: number, tried: number, hash: number): number {
    if ((tried & 3) !== 0) return (at & ~3) | ((at + 1) & 3);
    return (at + 4 * ((Math.imul(hash, GOLDEN_RATIO) >>> 12) | 1)) & ((1 << this.bits) - 1);
  }

  link(hash: number, slot: number): void {
    const { tags } = this;
    let at = this.homeOf(hash);
    for (let tried = 1; (tags[at] as number) >= IN_USE; tried++) at = this.next(at, tried, hash);
    if (tags[at] === EMPTY) this.room--;
    tags[at] = tagOf(hash);
    this.slots[at] = slot;
  }

  unlink(hash: number, slot: number): void {
    const { tags, slots } = this;
    let at = this.homeOf(hash);
    for (let tried = 1; slots[at] !== slot || tags[at] === VACATED; tried++) at = this.next(at, tried, hash);
    tags[at] = VACATED;
  }
}
