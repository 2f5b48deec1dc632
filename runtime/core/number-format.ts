const PRECISION = 14;
const ZERO = 0x30;
/** Those that a double holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** Prints a number as C's `%.14g` does, but for Wren's own spellings of nan and infinity. */
export function formatNumber(value: number): string {
  if (Number.isInteger(value) && value < 1e14 && value > -1e14) return Object.is(value, -0) ? "-0" : `${value}`;
  if (Number.isNaN(value)) return "nan";
  return value < 0 ? `-${formatMagnitude(-value)}` : formatMagnitude(value);
}

function formatMagnitude(value: number): string {
  if (value === Infinity) return "infinity";
  const exponent = Math.floor(Math.log10(value));
  const scaled = value * (POWERS_OF_TEN[PRECISION - 1 - exponent] ?? NaN);
  const rounded = Math.round(scaled);
  // The product is off by less than 0.01, so it rounds as the exact one does unless it is close to a half.
  if (scaled > 1e13 && rounded < 1e14 && Math.abs(scaled - rounded) < 0.49) {
    // V8 prints integers much faster if they are small.
    const high = Math.floor(rounded / 1e7);
    return layOut(`${high}${`${(rounded - high * 1e7) | 0}`.padStart(7, "0")}`, exponent);
  }
  const scientific = roundToPrecision(value);
  return layOut(scientific.charAt(0) + scientific.slice(2, PRECISION + 1), Number(scientific.slice(PRECISION + 2)));
}

/** JavaScript rounds an exact tie up, where C rounds it to the even digit. */
function roundToPrecision(value: number): string {
  // A tie has 15 digits in all, which leaves room for few binary places.
  if (Number.isInteger(value * 2 ** 24) && value < 1e23) {
    const tie = /^(\d\.\d{12}[02468])50*(e.*)$/.exec(value.toExponential(60));
    if (tie !== null) return `${tie[1]}${tie[2]}`;
  }
  return value.toExponential(PRECISION - 1);
}

function layOut(allDigits: string, exponent: number): string {
  let length = PRECISION;
  while (allDigits.charCodeAt(length - 1) === ZERO) length--;
  const digits = allDigits.slice(0, length);
  if (exponent < -4 || exponent >= PRECISION) {
    const mantissa = digits.length > 1 ? `${digits.charAt(0)}.${digits.slice(1)}` : digits;
    return `${mantissa}e${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(2, "0")}`;
  }
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  const whole = exponent + 1;
  return digits.length <= whole ? digits.padEnd(whole, "0") : `${digits.slice(0, whole)}.${digits.slice(whole)}`;
}
