const NON_ASCII = /[^\0-\x7f]/;
const CHUNK = 8192;
/** Up to this length, a loop finds a character that is not ASCII sooner than a regular expression does. */
const SHORT = 24;

export function isAscii(text: string): boolean {
  if (text.length > SHORT) return !NON_ASCII.test(text);
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) > 0x7f) return false;
  return true;
}

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** The code point that starts at a byte, or -1. Like the interpreter, it accepts overlong forms and surrogates. */
export function codePointAt(bytes: string, index: number): number {
  const lead = bytes.charCodeAt(index);
  if (lead < 0x80) return lead;
  const length = Math.clz32(~lead << 24);
  if (length < 2 || length > 4 || index + length > bytes.length) return -1;
  let codePoint = lead & (0x7f >> length);
  for (let offset = 1; offset < length; offset++) {
    const byte = bytes.charCodeAt(index + offset);
    if (!isContinuation(byte)) return -1;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  return codePoint;
}

export function encodeCodePoint(codePoint: number): string {
  if (codePoint < 0x80) return String.fromCharCode(codePoint);
  const tail = (shift: number): number => 0x80 | ((codePoint >> shift) & 0x3f);
  if (codePoint < 0x800) return String.fromCharCode(0xc0 | (codePoint >> 6), tail(0));
  if (codePoint < 0x10000) return String.fromCharCode(0xe0 | (codePoint >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (codePoint >> 18), tail(12), tail(6), tail(0));
}

export function bytesFromArray(array: Uint8Array): string {
  let bytes = "";
  for (let start = 0; start < array.length; start += CHUNK) {
    bytes += Reflect.apply(String.fromCharCode, undefined, array.subarray(start, start + CHUNK));
  }
  return bytes;
}

export function bytesToArray(bytes: string): Uint8Array {
  const array = new Uint8Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) array[index] = bytes.charCodeAt(index);
  return array;
}

/** From a JavaScript string to a Wren string. A lone surrogate becomes U+FFFD. */
export function encodeText(text: string): string {
  return isAscii(text) ? text : bytesFromArray(new TextEncoder().encode(text));
}

/** From a Wren string to a JavaScript string. Invalid UTF-8 becomes U+FFFD. */
export function decodeText(bytes: string): string {
  return isAscii(bytes) ? bytes : new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytesToArray(bytes));
}
