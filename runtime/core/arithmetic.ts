/** The low 32 bits, signed. C casts through a 64-bit integer, so a number too large for one has none left. */
export function bitsOf(value: number): number {
  const bits = value | 0;
  return bits === value || bits >>> 0 === value ? bits : bitsOfWide(value);
}

function bitsOfWide(value: number): number {
  return Math.abs(value) < 2 ** 63 ? value | 0 : 0;
}

/** C's `round`, which takes a half away from zero. */
export function round(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}

/** `%`, by a division where that is exact, which is several times faster than `fmod`. */
export function remainder(dividend: number, divisor: number): number {
  if (dividend >= 0 && dividend < divisor) return dividend;
  const isExact = divisor > 0 && divisor <= dividend && dividend <= 2 ** 52 && Number.isInteger(divisor);
  if (!isExact) return dividend % divisor;
  // The quotient may have been rounded up to the next whole number.
  const rest = dividend - Math.floor(dividend / divisor) * divisor;
  return rest < 0 ? rest + divisor : rest;
}
