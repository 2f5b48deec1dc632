import { bitsOf, round } from "./arithmetic.js";
import { defineBuiltIn } from "./classes.js";
import { formatNumber } from "./number-format.js";
import { parseNumber, SMALLEST_NORMAL } from "./number-parse.js";
import type { Value, WrenClass, WrenObject } from "./object.js";
import { WrenRange } from "./range.js";
import { expectNumber, expectString } from "./validate.js";

const operand = (value: Value): number => expectNumber(value, "Right operand");
const rangeEnd = (value: Value): number => expectNumber(value, "Right hand side of range");

export interface NumBox extends WrenObject {}

// A number as the receiver of a send. V8 removes the box wherever it inlines the method. `math/` adds more.
/** A 64-bit floating-point number. @wren Num */
export class NumBox {
  constructor(readonly value: number) {}

  /** The sum. */
  $add(other: Value): number {
    return this.value + operand(other);
  }
  /** The difference. */
  $sub(other: Value): number {
    return this.value - operand(other);
  }
  /** The product. */
  $mul(other: Value): number {
    return this.value * operand(other);
  }
  /** The quotient, with its fraction. */
  $div(other: Value): number {
    return this.value / operand(other);
  }
  /** The remainder, which has the sign of this number. */
  $mod(other: Value): number {
    return this.value % operand(other);
  }
  /** Whether this is less. */
  $lt(other: Value): boolean {
    return this.value < operand(other);
  }
  /** Whether this is greater. */
  $gt(other: Value): boolean {
    return this.value > operand(other);
  }
  /** Whether this is less or equal. */
  $le(other: Value): boolean {
    return this.value <= operand(other);
  }
  /** Whether this is greater or equal. */
  $ge(other: Value): boolean {
    return this.value >= operand(other);
  }
  $eq(other: Value): boolean {
    return this.value === other;
  }
  $ne(other: Value): boolean {
    return this.value !== other;
  }
  /** The bits that both have, as 32-bit unsigned integers. */
  $and(other: Value): number {
    return (bitsOf(this.value) & bitsOf(operand(other))) >>> 0;
  }
  /** The bits that either has, as 32-bit unsigned integers. */
  $or(other: Value): number {
    return (bitsOf(this.value) | bitsOf(operand(other))) >>> 0;
  }
  /** The bits that just one has, as 32-bit unsigned integers. */
  $xor(other: Value): number {
    return (bitsOf(this.value) ^ bitsOf(operand(other))) >>> 0;
  }
  /** The 32 bits moved left. */
  $shl(other: Value): number {
    return (bitsOf(this.value) << bitsOf(operand(other))) >>> 0;
  }
  /** The 32 bits moved right, with zeros coming in. */
  $shr(other: Value): number {
    return bitsOf(this.value) >>> bitsOf(operand(other));
  }
  /** The 32 bits, each flipped. */
  $invert(): number {
    return ~bitsOf(this.value) >>> 0;
  }
  /** The number with the other sign. */
  $neg(): number {
    return -this.value;
  }
  /** The range from here through `end`. */
  $through(end: Value): WrenRange {
    return new WrenRange(this.value, rangeEnd(end), true);
  }
  /** The range from here that stops short of `end`. */
  $until(end: Value): WrenRange {
    return new WrenRange(this.value, rangeEnd(end), false);
  }

  /** The number without its sign. */
  $get_abs(): number {
    return Math.abs(this.value);
  }
  /** The angle, in radians, that has this cosine. */
  $get_acos(): number {
    return Math.acos(this.value);
  }
  /** The angle, in radians, that has this sine. */
  $get_asin(): number {
    return Math.asin(this.value);
  }
  /** The angle, in radians, that has this tangent. */
  $get_atan(): number {
    return Math.atan(this.value);
  }
  /** The number whose cube this is. */
  $get_cbrt(): number {
    return Math.cbrt(this.value);
  }
  /** The nearest whole number that is not less. */
  $get_ceil(): number {
    return Math.ceil(this.value);
  }
  /** The nearest whole number that is not greater. */
  $get_floor(): number {
    return Math.floor(this.value);
  }
  /** The logarithm to base 2. */
  $get_log2(): number {
    return Math.log2(this.value);
  }
  /** The square root, or NaN for a negative number. */
  $get_sqrt(): number {
    return Math.sqrt(this.value);
  }
  /** The tangent of this many radians. */
  $get_tan(): number {
    return Math.tan(this.value);
  }
  /** What comes before the point. */
  $get_truncate(): number {
    return Math.trunc(this.value);
  }
  /** The nearest whole number. A half goes away from zero. */
  $get_round(): number {
    return round(this.value);
  }
  /** What follows the point, with this number's sign. */
  $get_fraction(): number {
    return this.$get_isInfinity() ? Math.sign(this.value) * 0 : this.value % 1;
  }
  /** 1, -1 or 0. */
  $get_sign(): number {
    return Math.sign(this.value) || 0;
  }
  /** Whether it is infinite, with either sign. */
  $get_isInfinity(): boolean {
    return Math.abs(this.value) === Infinity;
  }
  /** Whether it is finite and whole. */
  $get_isInteger(): boolean {
    return Number.isInteger(this.value);
  }
  /** Whether it is NaN, which 0 / 0 gives. */
  $get_isNan(): boolean {
    return Number.isNaN(this.value);
  }
  $get_toString(): string {
    return formatNumber(this.value);
  }
  /** The angle, in radians, of the point whose y is this number. */
  atan_1(x: Value): number {
    return Math.atan2(this.value, expectNumber(x, "x value"));
  }
  // Not `Math.min` and `Math.max`, which treat nan and -0 differently from the interpreter.
  /** The lesser of the two. */
  min_1(other: Value): number {
    const limit = expectNumber(other, "Other value");
    return this.value <= limit ? this.value : limit;
  }
  /** The greater of the two. */
  max_1(other: Value): number {
    const limit = expectNumber(other, "Other value");
    return this.value > limit ? this.value : limit;
  }
  /** This number, or the nearer bound if it is outside them. */
  clamp_2(min: Value, max: Value): number {
    const low = expectNumber(min, "Min value");
    const high = expectNumber(max, "Max value");
    if (this.value < low) return low;
    return this.value > high ? high : this.value;
  }
}

/** @wren static Num */
class NumStatics {
  /** The number that the text spells, or null if it spells none. @gives Num | Null */
  fromString_1(text: Value): Value {
    return parseNumber(expectString(text, "Argument"));
  }
  /** Greater than every other number. */
  $get_infinity(): number {
    return Infinity;
  }
  /** The number that equals none, not even itself. */
  $get_nan(): number {
    return NaN;
  }
  /** Half a turn, in radians. */
  $get_pi(): number {
    return Math.PI;
  }
  /** A whole turn, in radians. */
  $get_tau(): number {
    return 2 * Math.PI;
  }
  /** The greatest finite number. */
  $get_largest(): number {
    return Number.MAX_VALUE;
  }
  /** The least positive number that has full precision. */
  $get_smallest(): number {
    return SMALLEST_NORMAL;
  }
  /** 2^53 - 1. Above it, whole numbers have gaps. */
  $get_maxSafeInteger(): number {
    return Number.MAX_SAFE_INTEGER;
  }
  /** -(2^53 - 1). Below it, whole numbers have gaps. */
  $get_minSafeInteger(): number {
    return Number.MIN_SAFE_INTEGER;
  }
}

export const Num: WrenClass = defineBuiltIn("Num", NumBox, NumStatics);
