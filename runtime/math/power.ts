import { positivePower } from "./exponentials.js";

/** C's `pow`. V8's can miss even 10 ** 22, which programs notice. */
export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  const isWhole = Number.isInteger(exponent);
  if (isWhole && exponent >= 0 && exponent < 64 && Number.isInteger(base)) {
    let product = 1;
    for (let count = 0; count < exponent; count++) product *= base;
    if (Math.abs(product) <= Number.MAX_SAFE_INTEGER) return product;
  }
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if (base > 0) return positivePower(base, exponent);
  if (base < 0 && isWhole) return positivePower(-base, exponent) * (exponent % 2 === 0 ? 1 : -1);
  return base ** exponent;
}
