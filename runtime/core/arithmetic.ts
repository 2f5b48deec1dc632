/** C casts through a 64-bit integer, so a number too large for one has no low bits left. */
export function bitsOf(value: number): number {
  return value < 2 ** 63 && value > -(2 ** 63) ? value : 0;
}

/** C's `round`, which takes a half away from zero. */
export function round(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}

/** C's `pow`. V8's can miss the nearest double even for 10 ** 22, which programs notice. */
export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (Number.isInteger(exponent) && exponent >= 0 && exponent < 64 && Number.isInteger(base)) {
    let product = 1;
    for (let count = 0; count < exponent; count++) product *= base;
    if (Math.abs(product) <= Number.MAX_SAFE_INTEGER) return product;
  }
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;

  const estimate = base ** exponent;
  const size = Math.abs(estimate);
  const canRefine = Number.isInteger(exponent) && Math.abs(exponent) < 2 ** 31 && size > 1e-280 && size < Infinity;
  return canRefine ? wholePower(base, exponent) || estimate : estimate;
}

/** The rounding error of `left * right`, by Dekker's splitting. */
function productError(left: number, right: number): number {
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

/** Squares and multiplies with twice the precision of a double. Gives NaN if a step overflows. */
function wholePower(base: number, exponent: number): number {
  const count = Math.abs(exponent);
  let high = 1;
  let low = 0;
  for (let bit = 31 - Math.clz32(count); bit >= 0; bit--) {
    low = productError(high, high) + 2 * high * low;
    high *= high;
    if ((count >> bit) & 1) {
      low = productError(high, base) + low * base;
      high *= base;
    }
    const sum = high + low;
    low -= sum - high;
    high = sum;
  }
  if (exponent >= 0) return high;
  const inverse = 1 / high;
  return inverse + inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
}
