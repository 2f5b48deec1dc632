// V8's sin, cos, exp, log and pow miss the nearest double in 3 to 10 cases of 100, where C's hardly ever do.
// Ours look up the bulk of the result in a table. They keep its terms so short that it is computed with no rounding,
// and add the small remainder last.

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

/** Rounds to a multiple of `unit`, a power of two, by adding a number so large that no finer bits are left. */
export function roundTo(value: number, unit: number): number {
  const large = unit * 1.5 * 2 ** 52;
  return value + large - large;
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

/** Values as a short high part and a low part, each worked out when it is first needed. */
export class PreciseTable {
  private readonly parts: Float64Array;

  /** The high parts have this many bits after the point. */
  constructor(
    length: number,
    private readonly highBits: bigint,
    private readonly valueAt: (index: bigint) => bigint,
  ) {
    this.parts = new Float64Array(2 * length).fill(NaN);
  }

  high(index: number): number {
    if (Number.isNaN(this.parts[2 * index])) this.fill(index);
    return this.parts[2 * index] as number;
  }

  /** Only after `high` for the same index. */
  low(index: number): number {
    return this.parts[2 * index + 1] as number;
  }

  private fill(index: number): void {
    const value = this.valueAt(BigInt(index));
    const high = value - (value % (ONE >> this.highBits));
    this.parts.set([...toParts(high, 1), ...toParts(value - high, 1)], 2 * index);
  }
}
