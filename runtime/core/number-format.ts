const PRECISION = 14;
const ZERO = 0x30;

/** Prints a number as C's `%.14g` does, but for Wren's own spellings of nan and infinity. */
export function formatNumber(value: number): string {
  if (Number.isInteger(value) && value < 1e14 && value > -1e14) return Object.is(value, -0) ? "-0" : `${value}`;
  if (Number.isNaN(value)) return "nan";
  return value < 0 ? `-${formatMagnitude(-value)}` : formatMagnitude(value);
}

function formatMagnitude(value: number): string {
  if (value === Infinity) return "infinity";
  const isPositional = value >= 1e-4 && value < 1e14;
  const shortest = isPositional ? `${value}` : "";
  // The shortest text that reads back as the value is also its rounding to any greater length.
  if (isPositional && shortest.length <= PRECISION + 1) return shortest;

  const scientific = roundToPrecision(value);
  const exponent = Number(scientific.slice(PRECISION + 2));
  let end = PRECISION + 1;
  while (scientific.charCodeAt(end - 1) === ZERO) end--;
  return layOut(scientific.charAt(0) + scientific.slice(2, end), exponent);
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

function layOut(digits: string, exponent: number): string {
  if (exponent < -4 || exponent >= PRECISION) {
    const mantissa = digits.length > 1 ? `${digits.charAt(0)}.${digits.slice(1)}` : digits;
    return `${mantissa}e${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(2, "0")}`;
  }
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  const whole = exponent + 1;
  return digits.length <= whole ? digits.padEnd(whole, "0") : `${digits.slice(0, whole)}.${digits.slice(whole)}`;
}
