import { abort } from "../fibers/abort.js";
import { defineBuiltIn } from "./classes.js";
import { formatNumber } from "./number-format.js";
import type { Value, WrenClass, WrenObject } from "./object.js";
import { expectIndex, expectInteger, expectNumber } from "./validate.js";

/** The positions that a range selects: `count` of them, from `start`, one `step` apart. */
export interface Slice {
  start: number;
  count: number;
  step: 1 | -1;
}

export interface WrenRange extends WrenObject {}

/** The numbers from one to another, in steps of 1, up or down. @wren Range is Sequence */
export class WrenRange {
  constructor(
    readonly from: number,
    readonly to: number,
    readonly isInclusive: boolean,
  ) {}

  identity(): number {
    // Programs use a range as a pair of small integers, and those should seldom meet.
    return this.from * 1e6 * Math.E + this.to || 0;
  }

  /** Applies this range as a subscript to something of the given length. */
  sliceOf(length: number): Slice {
    // An empty slice may start just past the end, so that `list[0..-1]` can copy an empty list.
    if (this.from === length && this.to === (this.isInclusive ? -1 : length)) return { start: 0, count: 0, step: 1 };
    const start = expectIndex(this.from, length, "Range start");
    let last = expectInteger(this.to, "Range end");
    if (last < 0) last += length;
    if (!this.isInclusive) {
      if (last === start) return { start, count: 0, step: 1 };
      last += last > start ? -1 : 1;
    }
    if (last < 0 || last >= length) abort("Range end out of bounds.");
    return { start, count: Math.abs(last - start) + 1, step: last < start ? -1 : 1 };
  }

  $eq(other: Value): boolean {
    if (this === other) return true;
    if (!(other instanceof WrenRange)) return false;
    return this.from === other.from && this.to === other.to && this.isInclusive === other.isInclusive;
  }
  $ne(other: Value): boolean {
    return !this.$eq(other);
  }
  $get_toString(): string {
    return formatNumber(this.from) + (this.isInclusive ? ".." : "...") + formatNumber(this.to);
  }
  /** The number before the dots. */
  $get_from(): number {
    return this.from;
  }
  /** The number after the dots. */
  $get_to(): number {
    return this.to;
  }
  /** The lesser of its two ends. */
  $get_min(): number {
    return this.to < this.from || Number.isNaN(this.from) ? this.to : this.from;
  }
  /** The greater of its two ends. */
  $get_max(): number {
    return this.to > this.from || Number.isNaN(this.from) ? this.to : this.from;
  }
  /** Whether it takes in `to`, as `..` does and `...` does not. */
  $get_isInclusive(): boolean {
    return this.isInclusive;
  }
  iterate_1(iterator: Value): number | false {
    const { from, to, isInclusive } = this;
    if (from === to && !isInclusive) return false;
    if (iterator === undefined) return from;
    const next = expectNumber(iterator, "Iterator") + (from < to ? 1 : -1);
    const isPastEnd = from < to ? next > to : next < to;
    return isPastEnd || (next === to && !isInclusive) ? false : next;
  }
  iteratorValue_1(iterator: Value): Value {
    return iterator;
  }
}

export function expectRangeSubscript(subscript: Value): WrenRange {
  return subscript instanceof WrenRange ? subscript : abort("Subscript must be a number or a range.");
}

export const Range: WrenClass = defineBuiltIn("Range", WrenRange);
