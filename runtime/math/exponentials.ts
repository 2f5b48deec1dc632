import { SMALLEST_NORMAL } from "../core/number-parse.js";
import { nearestStep, ONE, PreciseTable, productError, sumError, sumSeries, toParts } from "./precision.js";

/** Nearer to overflow or underflow than this, V8's own result is used. */
const MAX_EXPONENT = 700;
const EXP_STEPS = 64;
const LOG_STEPS = 128;

function fixedLog(value: bigint): bigint {
  const ratio = ((value - ONE) * ONE) / (value + ONE);
  return (
    2n * sumSeries(ratio, (term, index) => (term * ratio * ratio * (2n * index - 1n)) / (ONE * ONE * (2n * index + 1n)))
  );
}

const LN2 = 0xb17217f7d1cf79abc9e3b39803f2f6af40f34326n;
const [LN2_HIGH = 0, LN2_LOW = 0] = toParts(LN2, 2, 35);

/** 2 ** (index / EXP_STEPS) */
const POWERS = new PreciseTable(EXP_STEPS, (step) =>
  sumSeries(ONE, (term, index) => (term * step * LN2) / (ONE * BigInt(EXP_STEPS) * index)),
);
/** log(index / LOG_STEPS) */
const LOGS = new PreciseTable(2 * LOG_STEPS, (step) => fixedLog((step * ONE) / BigInt(LOG_STEPS)));

const bits = new DataView(new ArrayBuffer(8));
/** Holds the rounding error of the last `preciseLog`. */
const logError = new Float64Array(1);

const POWERS_OF_TWO = new Float64Array(2046);
for (let index = 0, power = SMALLEST_NORMAL; index < 2046; index++, power *= 2) POWERS_OF_TWO[index] = power;

function twoToThe(exponent: number): number {
  return POWERS_OF_TWO[exponent + 1022] as number;
}

function preciseExp(high: number, low: number): number {
  const steps = nearestStep(high * (EXP_STEPS / Math.LN2));
  const coarse = high - (steps / EXP_STEPS) * LN2_HIGH;
  const fine = low - (steps / EXP_STEPS) * LN2_LOW;
  const rest = coarse + fine;
  const tail = rest * rest * (1 / 2 + rest * (1 / 6 + rest * (1 / 24 + rest * (1 / 120 + rest * (1 / 720)))));
  const index = steps & (EXP_STEPS - 1);
  const power = POWERS.high(index);
  const growth = power * rest;
  const errors = sumError(power, growth) + productError(power, rest) + POWERS.low(index) * (1 + rest);
  return (
    (power + growth + (errors + power * (sumError(coarse, fine) + tail))) * twoToThe(((steps - index) / EXP_STEPS) | 0)
  );
}

function hasPreciseLog(value: number): boolean {
  return value >= SMALLEST_NORMAL && value < 2 ** 1022;
}

function preciseLog(value: number): number {
  // The mantissa is kept between 0.75 and 1.5, so that a value near 1 cancels against nothing.
  bits.setFloat64(0, value);
  const exponent = ((bits.getInt32(0) + 0x80000) >> 20) - 1023;
  const mantissa = value * twoToThe(-exponent);
  const index = nearestStep(mantissa * LOG_STEPS);
  const center = index / LOG_STEPS;
  const rest = (mantissa - center) / center;
  const restError = (mantissa - center - rest * center - productError(rest, center)) / center;
  const tail =
    rest *
    rest *
    (-1 / 2 + rest * (1 / 3 + rest * (-1 / 4 + rest * (1 / 5 + rest * (-1 / 6 + rest * (1 / 7 - rest / 8))))));

  const doublings = exponent * LN2_HIGH;
  const coarse = doublings + LOGS.high(index);
  const high = coarse + rest;
  const errors = sumError(doublings, LOGS.high(index)) + sumError(coarse, rest) + restError * (1 - rest);
  const low = errors + exponent * LN2_LOW + LOGS.low(index) + tail;
  logError[0] = sumError(high, low);
  return high + low;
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
