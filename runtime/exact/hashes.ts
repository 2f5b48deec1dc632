// The hash codes that the interpreter gives to keys, on x86-64.
import { type Value, WrenClass } from "../core/object.js";
import type { WrenRange } from "../core/range.js";

const WORD = 2 ** 32;
const BITS = new DataView(new ArrayBuffer(8));
const NAN_HIGH_WORD = 0x7ff80000;
/** Null, false and true are nans with this high word, and low words of 1, 2 and 3. */
const CONSTANT_HIGH_WORD = 0x7ffc0000;

/** The high word of a 64-bit number times a factor below 2^21, plus a small addend. */
function highProduct(high: number, low: number, factor: number, addend: number): number {
  return (Math.imul(high, factor) + Math.floor(((low >>> 0) * factor + addend) / WORD)) | 0;
}

/** Thomas Wang's hash of 64 bits to 30: three rounds of a multiplication, and an exclusive or with a shift. */
function hashWords(highWord: number, lowWord: number): number {
  let high = highProduct(highWord, lowWord, 2 ** 18 - 1, -1);
  let low = (Math.imul(lowWord, 2 ** 18 - 1) - 1) | 0;
  low ^= (high << 1) | (low >>> 31);
  high ^= high >>> 31;

  high = highProduct(high, low, 21, 0);
  low = Math.imul(low, 21);
  low ^= (high << 21) | (low >>> 11);
  high ^= high >>> 11;

  high = highProduct(high, low, 65, 0);
  low = Math.imul(low, 65);
  return (low ^ ((high << 10) | (low >>> 22))) & (2 ** 30 - 1);
}

export function hashNumber(key: number): number {
  // JavaScript does not keep the sign of a nan.
  if (Number.isNaN(key)) return hashWords(NAN_HIGH_WORD, 0);
  BITS.setFloat64(0, key, true);
  return hashWords(BITS.getInt32(4, true), BITS.getInt32(0, true));
}

/** FNV-1a, over bytes that C takes as signed. */
export function hashString(key: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < key.length; index++) {
    hash = Math.imul(hash ^ ((key.charCodeAt(index) << 24) >> 24), 0x01000193);
  }
  return hash;
}

/** For a valid key that is neither a number nor a string. */
export function hashOther(key: Value): number {
  if (typeof key !== "object") return hashWords(CONSTANT_HIGH_WORD, key === undefined ? 1 : key ? 3 : 2);
  if (key instanceof WrenClass) return hashString(key.name);
  const { from, to } = key as WrenRange;
  return hashNumber(from) ^ hashNumber(to);
}
