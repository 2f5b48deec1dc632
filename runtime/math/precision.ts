// V8's sin, cos, exp, log and pow miss the nearest double in 3 to 10 cases of 100, where C's hardly ever do.
// Ours carry a second double for the rounding error, and look up the bulk of the result in a table.

/** The rounding error of `left * right`, by Dekker's splitting. */
export function productError(left: number, right: number): number {
  const leftHigh = highHalf(left);
  const rightHigh = highHalf(right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

function highHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** The rounding error of `left + right`, by Knuth's method. */
export function sumError(left: number, right: number): number {
  const sum = left + right;
  const added = sum - left;
  return left - (sum - added) + (right - added);
}

/** Faster than `Math.round`, and a 32-bit integer. */
export function nearestStep(steps: number): number {
  return Math.floor(steps + 0.5) | 0;
}

const FRACTION_BITS = 160n;

/** Tables are worked out in fixed point, where this stands for 1. */
export const ONE = 1n << FRACTION_BITS;

/** The sum of a series, given its first term and the step from one term to the next. */
export function sumSeries(first: bigint, next: (term: bigint, index: bigint) => bigint): bigint {
  let sum = 0n;
  for (let term = first, index = 1n; term !== 0n; term = next(term, index++)) sum += term;
  return sum;
}

/** A fixed-point number as doubles that add up to it. Each but the last has at most `bits` bits. */
export function toParts(value: bigint, count: number, bits = 53): number[] {
  if (count === 1) return [Number(value) / Number(ONE)];
  const dropped = BigInt(Math.max(0, (value < 0n ? -value : value).toString(2).length - bits));
  const part = (value >> dropped) << dropped;
  return [...toParts(part, 1), ...toParts(value - part, count - 1, bits)];
}

/** Values of twice the precision, each worked out when it is first needed. */
export class PreciseTable {
  private readonly highs: Float64Array;
  private readonly lows: Float64Array;

  constructor(
    length: number,
    private readonly valueAt: (index: bigint) => bigint,
  ) {
    this.highs = new Float64Array(length).fill(NaN);
    this.lows = new Float64Array(length);
  }

  high(index: number): number {
    if (Number.isNaN(this.highs[index])) this.fill(index);
    return this.highs[index] as number;
  }

  /** Only after `high` for the same index. */
  low(index: number): number {
    return this.lows[index] as number;
  }

  private fill(index: number): void {
    [this.highs[index] = NaN, this.lows[index] = 0] = toParts(this.valueAt(BigInt(index)), 2);
  }
}
