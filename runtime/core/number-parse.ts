import { abort } from "../fibers/abort.js";

export const SMALLEST_NORMAL = 2 ** -1022;

/** A double holds every whole number of this many digits. */
const EXACT_DIGITS = 15;

/** JavaScript reads these as C does, and they are far from the ends of the range. */
const PLAIN = /^(?:-?\d{1,30}(?:\.\d{1,30})?(?:e[+-]?\d\d?)?|0x[\da-f]{1,13})$/i;
const START = /^[ \t-\r]*(?:$|[+-]?(?:[\d.]|inf|nan))/i;
const SIGN = /^[ \t-\r]*[+-]?/;
const BLANK = /^[ \t-\r]*$/;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?/i;
const DECIMAL = /^(\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
const WORD = /^(?:(inf)(?:inity)?|nan(?:\(\w*\))?)/i;

/** The value of a short run of digits, or -1. */
function readDigits(text: string): number {
  if (text.length === 0 || text.length > EXACT_DIGITS) return -1;
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Reads a whole string as C's `strtod` does. Gives null if it is not a number. */
export function parseNumber(text: string): number | undefined {
  const whole = readDigits(text);
  if (whole >= 0) return whole;
  // Readers try each word as a number first.
  if (!START.test(text)) return undefined;
  if (PLAIN.test(text)) return Number(text);
  if (BLANK.test(text)) return text === "" ? undefined : 0;
  const sign = SIGN.exec(text)?.[0] ?? "";
  const read = readMagnitude(text.slice(sign.length));
  if (read === undefined || !BLANK.test(text.slice(sign.length + read.length))) return undefined;
  return sign.endsWith("-") ? -read.value : read.value;
}

function readMagnitude(text: string): { value: number; length: number } | undefined {
  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal !== null) {
    const [{ length }, whole, fraction = "", power = "0"] = hexadecimal;
    const mantissa = Number(`0x${whole}${fraction}`);
    const scale = Number(power) - 4 * fraction.length;
    // Two halves, since 2 ** scale alone may be out of range where the product is not.
    const half = Math.trunc(scale / 2);
    return { value: mantissa === 0 ? 0 : checkRange(mantissa * 2 ** half * 2 ** (scale - half)), length };
  }
  const decimal = DECIMAL.exec(text);
  if (decimal !== null) {
    const [literal, digits = ""] = decimal;
    return { value: /[1-9]/.test(digits) ? checkRange(Number(literal)) : 0, length: literal.length };
  }
  const word = WORD.exec(text);
  return word === null ? undefined : { value: word[1] === undefined ? NaN : Infinity, length: word[0].length };
}

/** `strtod` reports underflow as it does overflow. */
function checkRange(value: number): number {
  return value >= SMALLEST_NORMAL && value < Infinity ? value : abort("Number literal is too large.");
}
