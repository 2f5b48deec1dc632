const PRECISION = 14;
const ZERO = 0x30;
const DIGITS = new Array<number>(PRECISION).fill(0);
const MAX_SCALE = 400;
/** From 10 to the power of -MAX_SCALE on, each worked out when it is first needed. */
const POWERS_OF_TEN = new Float64Array(2 * MAX_SCALE);

/** Prints a number as C's `%.14g` does, but for Wren's own spellings of nan and infinity. */
export function formatNumber(value: number): string {
  if ((value | 0) === value) return Object.is(value, -0) ? "-0" : `${value}`;
  if (Number.isNaN(value)) return "nan";
  return value < 0 ? `-${formatMagnitude(-value)}` : formatMagnitude(value);
}

function formatMagnitude(value: number): string {
  if (value === Infinity) return "infinity";
  const exponent = Math.floor(Math.log10(value));
  const scale = PRECISION - 1 - exponent;
  POWERS_OF_TEN[MAX_SCALE + scale] ||= Number(`1e${scale}`);
  const scaled = value * (POWERS_OF_TEN[MAX_SCALE + scale] as number);
  const rounded = Math.round(scaled);
  // The product is off by less than 0.02, so it rounds as the exact one does unless it is close to a half.
  if (scaled > 1e13 && rounded < 1e14 && Math.abs(scaled - rounded) < 0.48) return layOut(digitsOf(rounded), exponent);
  const scientific = roundToPrecision(value);
  return layOut(scientific.charAt(0) + scientific.slice(2, PRECISION + 1), Number(scientific.slice(PRECISION + 2)));
}

/** Of a whole number with PRECISION of them. V8 would leave JavaScript to print it, which takes longer. */
function digitsOf(whole: number): string {
  let high = (whole / 1e7) | 0;
  let low = (whole - high * 1e7) | 0;
  for (let place = 6; place >= 0; place--, high = (high / 10) | 0, low = (low / 10) | 0) {
    DIGITS[place] = ZERO + (high % 10);
    DIGITS[place + 7] = ZERO + (low % 10);
  }
  return String.fromCharCode(...DIGITS);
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
