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

/** A number as the receiver of a send. V8 removes the box wherever it inlines the method. `math/` adds more. */
export class NumBox {
  constructor(readonly value: number) {}

  $add(other: Value): number {
    return this.value + operand(other);
  }
  $sub(other: Value): number {
    return this.value - operand(other);
  }
  $mul(other: Value): number {
    return this.value * operand(other);
  }
  $div(other: Value): number {
    return this.value / operand(other);
  }
  $mod(other: Value): number {
    return this.value % operand(other);
  }
  $lt(other: Value): boolean {
    return this.value < operand(other);
  }
  $gt(other: Value): boolean {
    return this.value > operand(other);
  }
  $le(other: Value): boolean {
    return this.value <= operand(other);
  }
  $ge(other: Value): boolean {
    return this.value >= operand(other);
  }
  $eq(other: Value): boolean {
    return this.value === other;
  }
  $ne(other: Value): boolean {
    return this.value !== other;
  }
  $and(other: Value): number {
    return (bitsOf(this.value) & bitsOf(operand(other))) >>> 0;
  }
  $or(other: Value): number {
    return (bitsOf(this.value) | bitsOf(operand(other))) >>> 0;
  }
  $xor(other: Value): number {
    return (bitsOf(this.value) ^ bitsOf(operand(other))) >>> 0;
  }
  $shl(other: Value): number {
    return (bitsOf(this.value) << bitsOf(operand(other))) >>> 0;
  }
  $shr(other: Value): number {
    return bitsOf(this.value) >>> bitsOf(operand(other));
  }
  $invert(): number {
    return ~bitsOf(this.value) >>> 0;
  }
  $neg(): number {
    return -this.value;
  }
  $through(end: Value): WrenRange {
    return new WrenRange(this.value, rangeEnd(end), true);
  }
  $until(end: Value): WrenRange {
    return new WrenRange(this.value, rangeEnd(end), false);
  }

  $get_abs(): number {
    return Math.abs(this.value);
  }
  $get_acos(): number {
    return Math.acos(this.value);
  }
  $get_asin(): number {
    return Math.asin(this.value);
  }
  $get_atan(): number {
    return Math.atan(this.value);
  }
  $get_cbrt(): number {
    return Math.cbrt(this.value);
  }
  $get_ceil(): number {
    return Math.ceil(this.value);
  }
  $get_floor(): number {
    return Math.floor(this.value);
  }
  $get_log2(): number {
    return Math.log2(this.value);
  }
  $get_sqrt(): number {
    return Math.sqrt(this.value);
  }
  $get_tan(): number {
    return Math.tan(this.value);
  }
  $get_truncate(): number {
    return Math.trunc(this.value);
  }
  $get_round(): number {
    return round(this.value);
  }
  $get_fraction(): number {
    return this.$get_isInfinity() ? Math.sign(this.value) * 0 : this.value % 1;
  }
  $get_sign(): number {
    return Math.sign(this.value) || 0;
  }
  $get_isInfinity(): boolean {
    return Math.abs(this.value) === Infinity;
  }
  $get_isInteger(): boolean {
    return Number.isInteger(this.value);
  }
  $get_isNan(): boolean {
    return Number.isNaN(this.value);
  }
  $get_toString(): string {
    return formatNumber(this.value);
  }
  atan_1(x: Value): number {
    return Math.atan2(this.value, expectNumber(x, "x value"));
  }
  // Not `Math.min` and `Math.max`, which treat nan and -0 differently from the interpreter.
  min_1(other: Value): number {
    const limit = expectNumber(other, "Other value");
    return this.value <= limit ? this.value : limit;
  }
  max_1(other: Value): number {
    const limit = expectNumber(other, "Other value");
    return this.value > limit ? this.value : limit;
  }
  clamp_2(min: Value, max: Value): number {
    const low = expectNumber(min, "Min value");
    const high = expectNumber(max, "Max value");
    if (this.value < low) return low;
    return this.value > high ? high : this.value;
  }
}

class NumStatics {
  fromString_1(text: Value): Value {
    return parseNumber(expectString(text, "Argument"));
  }
  $get_infinity(): number {
    return Infinity;
  }
  $get_nan(): number {
    return NaN;
  }
  $get_pi(): number {
    return Math.PI;
  }
  $get_tau(): number {
    return 2 * Math.PI;
  }
  $get_largest(): number {
    return Number.MAX_VALUE;
  }
  $get_smallest(): number {
    return SMALLEST_NORMAL;
  }
  $get_maxSafeInteger(): number {
    return Number.MAX_SAFE_INTEGER;
  }
  $get_minSafeInteger(): number {
    return Number.MIN_SAFE_INTEGER;
  }
}

export const Num: WrenClass = defineBuiltIn("Num", NumBox, NumStatics);
