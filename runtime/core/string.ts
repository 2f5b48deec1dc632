import { abort } from "../fibers/abort.js";
import { defineBuiltIn } from "./classes.js";
import { expectRepeats } from "./counts.js";
import { MAX_LIST_LENGTH } from "./limits.js";
import { WrenList } from "./list.js";
import type { Value, WrenClass, WrenObject } from "./object.js";
import { expectRangeSubscript, WrenRange } from "./range.js";
import { detached, replace, split } from "./substrings.js";
import { characterAt, countCharacters, nextCharacterIndex, sliceCharacters, trimEnd, trimStart } from "./text.js";
import { bytesFromArray, bytesToArray, codePointAt, encodeCodePoint, isAscii } from "./utf8.js";
import { checkLength, expectIndex, expectInteger, expectString, nextIndex } from "./validate.js";

const WHITESPACE = "\t\r\n ";
/** `startsWith` and `endsWith` compare a byte at a time, which is only faster than `===` up to this length. */
const SHORT_AFFIX = 8;

function expectNonEmpty(value: Value, what: string): string {
  return typeof value === "string" && value !== "" ? value : abort(`${what} must be a non-empty string.`);
}

function nextCharacter(bytes: string, iterator: Value): number | false {
  const next = nextIndex(iterator, bytes.length);
  if (next === false || next === 0) return next;
  const start = nextCharacterIndex(bytes, next - 1);
  return start < bytes.length && start;
}

export interface StringBox extends WrenObject {}

// A string as the receiver of a send.
/**
 * Bytes that cannot change, usually UTF-8. Indexes count bytes, and loops go by code points.
 * @wren String is Sequence
 */
export class StringBox {
  constructor(readonly value: string) {}

  /** This string and then the other. */
  $add(other: Value): string {
    return this.value + expectString(other, "Right operand");
  }
  /** This string `times` times over. */
  $mul(times: Value): string {
    return this.value.repeat(expectRepeats(times));
  }
  $eq(other: Value): boolean {
    return this.value === other;
  }
  $ne(other: Value): boolean {
    return this.value !== other;
  }
  /** The code point that starts at a byte index, or those in a range, as a string. */
  $index_1(subscript: Value): string {
    const { value } = this;
    if (typeof subscript === "number") return characterAt(value, expectIndex(subscript, value.length, "Subscript"));
    return sliceCharacters(value, expectRangeSubscript(subscript).sliceOf(value.length));
  }
  /** A sequence of the bytes, as numbers. */
  $get_bytes(): ByteSequence {
    return new ByteSequence(this.value);
  }
  /** A sequence of the code points, as numbers. */
  $get_codePoints(): CodePointSequence {
    return new CodePointSequence(this.value);
  }
  /** How many code points there are. It reads them all. */
  $get_count(): number {
    return countCharacters(this.value);
  }
  $get_isEmpty(): boolean {
    return this.value === "";
  }
  $get_toList(): WrenList {
    const { value } = this;
    if (value.length > MAX_LIST_LENGTH) checkLength(countCharacters(value));
    if (isAscii(value)) return new WrenList(value.split(""));
    const characters: string[] = [];
    for (let at = 0; at < value.length; at = nextCharacterIndex(value, at)) characters.push(characterAt(value, at));
    return new WrenList(characters);
  }
  $get_toString(): string {
    return this.value;
  }
  /** A string of exactly those bytes, whole code points or not. */
  bytesAt_1(subscript: Value): string {
    const { value } = this;
    if (typeof subscript === "number") return value.charAt(expectIndex(subscript, value.length, "Subscript"));
    const { start, count, step } = expectRangeSubscript(subscript).sliceOf(value.length);
    if (step > 0) return detached(value.slice(start, start + count), value);
    return bytesFromArray(bytesToArray(value.slice(start - count + 1, start + 1)).reverse());
  }
  /** Whether the other string is somewhere in this one. */
  contains_1(part: Value): boolean {
    return this.value.includes(expectString(part, "Argument"));
  }
  /** Whether the other string is at the start of this one. */
  startsWith_1(prefix: Value): boolean {
    const { value } = this;
    const part = expectString(prefix, "Argument");
    return part.length > SHORT_AFFIX ? value.slice(0, part.length) === part : value.startsWith(part);
  }
  /** Whether the other string is at the end of this one. */
  endsWith_1(suffix: Value): boolean {
    const { value } = this;
    const part = expectString(suffix, "Argument");
    return part.length > SHORT_AFFIX ? value.slice(-part.length) === part : value.endsWith(part);
  }
  /** The byte index where the other string first is, or -1. */
  indexOf_1(part: Value): number {
    return this.value.indexOf(expectString(part, "Argument"));
  }
  /** The byte index where the other string next is, from `start` on, or -1. */
  indexOf_2(part: Value, start: Value): number {
    return this.value.indexOf(expectString(part, "Argument"), expectIndex(start, this.value.length, "Start"));
  }
  iterate_1(iterator: Value): number | false {
    return nextCharacter(this.value, iterator);
  }
  iteratorValue_1(iterator: Value): string {
    return characterAt(this.value, expectIndex(iterator, this.value.length, "Iterator"));
  }
  /** A list of the pieces between separators. */
  split_1(delimiter: Value): WrenList {
    return new WrenList(split(this.value, expectNonEmpty(delimiter, "Delimiter")));
  }
  /** A string with each `from` replaced. */
  replace_2(from: Value, to: Value): string {
    return replace(this.value, expectNonEmpty(from, "From"), expectString(to, "To"));
  }
  /** The string without white space at either end. */
  trim_0(): string {
    return this.trim_1(WHITESPACE);
  }
  /** The string without any of those characters at either end. */
  trim_1(characters: Value): string {
    return trimEnd(this.trimStart_1(characters), expectString(characters, "Characters"));
  }
  /** The string without white space at its start. */
  trimStart_0(): string {
    return trimStart(this.value, WHITESPACE);
  }
  /** The string without any of those characters at its start. */
  trimStart_1(characters: Value): string {
    return trimStart(this.value, expectString(characters, "Characters"));
  }
  /** The string without white space at its end. */
  trimEnd_0(): string {
    return trimEnd(this.value, WHITESPACE);
  }
  /** The string without any of those characters at its end. */
  trimEnd_1(characters: Value): string {
    return trimEnd(this.value, expectString(characters, "Characters"));
  }

  // Wren calls these private, yet programs use them for speed.
  $get_byteCount_(): number {
    return this.value.length;
  }
  byteAt__1(index: Value): number {
    return this.$get_bytes().iteratorValue_1(index);
  }
  codePointAt__1(index: Value): number {
    return this.$get_codePoints().iteratorValue_1(index);
  }
  iterateByte__1(iterator: Value): number | false {
    return nextIndex(iterator, this.value.length);
  }
}

/** The bytes of a string. @wren StringByteSequence is Sequence */
class ByteSequence {
  constructor(private readonly bytes: string) {}

  /** The byte at an index, or a list of those in a range. */
  $index_1(subscript: Value): number | WrenList {
    if (typeof subscript === "number" || !(subscript instanceof WrenRange)) return this.iteratorValue_1(subscript);
    const { start, count, step } = subscript.sliceOf(this.bytes.length);
    checkLength(count);
    return new WrenList(Array.from({ length: count }, (_, taken) => this.bytes.charCodeAt(start + taken * step)));
  }
  $get_count(): number {
    return this.bytes.length;
  }
  iterate_1(iterator: Value): number | false {
    return nextIndex(iterator, this.bytes.length);
  }
  iteratorValue_1(iterator: Value): number {
    return this.bytes.charCodeAt(expectIndex(iterator, this.bytes.length, "Index"));
  }
}

/** The code points of a string. @wren StringCodePointSequence is Sequence */
class CodePointSequence {
  constructor(private readonly bytes: string) {}

  /** The code point that starts at a byte index, or -1 inside one. */
  $index_1(index: Value): number {
    return this.iteratorValue_1(index);
  }
  $get_count(): number {
    return countCharacters(this.bytes);
  }
  iterate_1(iterator: Value): number | false {
    return nextCharacter(this.bytes, iterator);
  }
  iteratorValue_1(iterator: Value): number {
    return codePointAt(this.bytes, expectIndex(iterator, this.bytes.length, "Index"));
  }
}

function expectCode(value: Value, what: string, limit: number): number {
  const code = expectInteger(value, what);
  if (code < 0) abort(`${what} cannot be negative.`);
  return code > limit ? abort(`${what} cannot be greater than 0x${limit.toString(16)}.`) : code;
}

/** @wren static String */
class StringStatics {
  /** A string of one byte. */
  fromByte_1(byte: Value): string {
    return String.fromCharCode(expectCode(byte, "Byte", 0xff));
  }
  /** A string of one code point, in UTF-8. */
  fromCodePoint_1(codePoint: Value): string {
    return encodeCodePoint(expectCode(codePoint, "Code point", 0x10ffff));
  }
}

function defineView(name: string, View: new (bytes: string) => object): WrenClass {
  /** @wren static StringByteSequence @wren static StringCodePointSequence */
  class ViewStatics {
    /** A view of a string, as `bytes` or `codePoints` gives. */
    new_1(text: Value): object {
      return new View(expectString(text, "Argument"));
    }
  }
  return defineBuiltIn(name, View, ViewStatics);
}

export const StringClass: WrenClass = defineBuiltIn("String", StringBox, StringStatics);
export const StringByteSequence: WrenClass = defineView("StringByteSequence", ByteSequence);
export const StringCodePointSequence: WrenClass = defineView("StringCodePointSequence", CodePointSequence);
