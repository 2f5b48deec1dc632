import { SMALLEST_NORMAL } from "../core/number-parse.js";
import { ONE, PreciseTable, productError, roundTo, sumSeries, toParts } from "./precision.js";

/** Nearer to overflow or underflow than this, V8's own result is used. */
const MAX_EXPONENT = 700;
const EXP_BITS = 6;
const EXP_STEPS = 2 ** EXP_BITS;
const LOG_STEPS = 128;

function fixedLog(value: bigint): bigint {
  const ratio = ((value - ONE) * ONE) / (value + ONE);
  return (
    2n * sumSeries(ratio, (term, index) => (term * ratio * ratio * (2n * index - 1n)) / (ONE * ONE * (2n * index + 1n)))
  );
}

const LN2 = 0xb17217f7d1cf79abc9e3b39803f2f6af40f34326n;
const [LN2_HIGH = 0, LN2_LOW = 0] = toParts(LN2, 2, 35);
const [STEP_HIGH, STEP_LOW] = [LN2_HIGH / EXP_STEPS, LN2_LOW / EXP_STEPS];

/** 2 ** (index / EXP_STEPS) */
const POWERS = new PreciseTable(EXP_STEPS, 20n, (step) =>
  sumSeries(ONE, (term, index) => (term * step * LN2) / (ONE * BigInt(EXP_STEPS) * index)),
);
/** log(index / LOG_STEPS) */
const LOGS = new PreciseTable(2 * LOG_STEPS, 35n, (step) => fixedLog((step * ONE) / BigInt(LOG_STEPS)));

const bits = new DataView(new ArrayBuffer(8));
/** Holds the rounding error of the last `preciseLog`. */
const logError = new Float64Array(1);

const POWERS_OF_TWO = new Float64Array(2046);
for (let index = 0, power = SMALLEST_NORMAL; index < 2046; index++, power *= 2) POWERS_OF_TWO[index] = power;

function twoToThe(exponent: number): number {
  return POWERS_OF_TWO[exponent + 1022] as number;
}

function preciseExp(high: number, low: number): number {
  const steps = roundTo(high * (EXP_STEPS / Math.LN2), 1);
  const coarse = high - steps * STEP_HIGH;
  const fine = low - steps * STEP_LOW;
  const rest = coarse + fine;
  const restHigh = roundTo(rest, 2 ** -32);
  const tail = rest * rest * (1 / 2 + rest * (1 / 6 + rest * (1 / 24 + rest * (1 / 120 + rest * (1 / 720)))));
  const index = steps & (EXP_STEPS - 1);
  const power = POWERS.high(index);
  const powerLow = POWERS.low(index);
  const lows = powerLow * (1 + restHigh) + (power + powerLow) * (coarse - restHigh + fine + tail);
  return (power * (1 + restHigh) + lows) * twoToThe(steps >> EXP_BITS);
}

function hasPreciseLog(value: number): boolean {
  return value >= SMALLEST_NORMAL && value < 2 ** 1022;
}

function preciseLog(value: number): number {
  // The mantissa is kept between 0.75 and 1.5, so that a value near 1 cancels against nothing.
  bits.setFloat64(0, value);
  const exponent = ((bits.getInt32(0) + 0x80000) >> 20) - 1023;
  const mantissa = value * twoToThe(-exponent);
  // A short factor brings it near 1, and what is then left over is exact.
  const steps = roundTo(LOG_STEPS / mantissa, 1);
  const factor = steps / LOG_STEPS;
  const mantissaHigh = roundTo(mantissa, 2 ** -32);
  const rest = mantissaHigh * factor - 1 + (mantissa - mantissaHigh) * factor;
  const tail =
    rest *
    rest *
    (-1 / 2 + rest * (1 / 3 + rest * (-1 / 4 + rest * (1 / 5 + rest * (-1 / 6 + rest * (1 / 7 - rest * (1 / 8)))))));

  const coarse = exponent * LN2_HIGH - LOGS.high(steps | 0);
  const high = coarse + rest;
  const low = coarse - high + rest + (exponent * LN2_LOW - LOGS.low(steps | 0)) + tail;
  const logarithm = high + low;
  logError[0] = high - logarithm + low;
  return logarithm;
}

export function exp(exponent: number): number {
  return Math.abs(exponent) < MAX_EXPONENT ? preciseExp(exponent, 0) : Math.exp(exponent);
}

export function log(value: number): number {
  return hasPreciseLog(value) ? preciseLog(value) : Math.log(value);
}

/** For a base that is not negative. */
export function positivePower(base: number, exponent: number): number {
  const logarithm = hasPreciseLog(base) && Math.abs(exponent) < 2 ** 64 ? preciseLog(base) : NaN;
  const product = logarithm * exponent;
  if (!(Math.abs(product) < MAX_EXPONENT)) return base ** exponent;
  return preciseExp(product, productError(logarithm, exponent) + (logError[0] as number) * exponent);
}
