import { abort } from "../fibers/abort.js";
import { defineBuiltIn } from "./classes.js";
import { expectRepeats } from "./counts.js";
import { WrenList } from "./list.js";
import type { Value, WrenClass, WrenObject } from "./object.js";
import { expectRangeSubscript, WrenRange } from "./range.js";
import { characterAt, countCharacters, nextCharacterIndex, sliceCharacters, trimEnd, trimStart } from "./text.js";
import { codePointAt, encodeCodePoint, isAscii } from "./utf8.js";
import { expectIndex, expectInteger, expectString, nextIndex } from "./validate.js";

const WHITESPACE = "\t\r\n ";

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

/** A string as the receiver of a send. */
export class StringBox {
  constructor(readonly value: string) {}

  $add(other: Value): string {
    return this.value + expectString(other, "Right operand");
  }
  $mul(times: Value): string {
    return this.value.repeat(expectRepeats(times));
  }
  $eq(other: Value): boolean {
    return this.value === other;
  }
  $ne(other: Value): boolean {
    return this.value !== other;
  }
  $index_1(subscript: Value): string {
    const { value } = this;
    if (typeof subscript === "number") return characterAt(value, expectIndex(subscript, value.length, "Subscript"));
    return sliceCharacters(value, expectRangeSubscript(subscript).sliceOf(value.length));
  }
  $get_bytes(): ByteSequence {
    return new ByteSequence(this.value);
  }
  $get_codePoints(): CodePointSequence {
    return new CodePointSequence(this.value);
  }
  $get_count(): number {
    return countCharacters(this.value);
  }
  $get_isEmpty(): boolean {
    return this.value === "";
  }
  $get_toList(): WrenList {
    const { value } = this;
    if (isAscii(value)) return new WrenList(value.split(""));
    const characters: string[] = [];
    for (let at = 0; at < value.length; at = nextCharacterIndex(value, at)) characters.push(characterAt(value, at));
    return new WrenList(characters);
  }
  $get_toString(): string {
    return this.value;
  }
  bytesAt_1(subscript: Value): string {
    const { value } = this;
    if (typeof subscript === "number") return value.charAt(expectIndex(subscript, value.length, "Subscript"));
    const { start, count, step } = expectRangeSubscript(subscript).sliceOf(value.length);
    if (step > 0) return value.slice(start, start + count);
    return [...value.slice(start - count + 1, start + 1)].reverse().join("");
  }
  contains_1(part: Value): boolean {
    return this.value.includes(expectString(part, "Argument"));
  }
  startsWith_1(prefix: Value): boolean {
    return this.value.startsWith(expectString(prefix, "Argument"));
  }
  endsWith_1(suffix: Value): boolean {
    return this.value.endsWith(expectString(suffix, "Argument"));
  }
  indexOf_1(part: Value): number {
    return this.value.indexOf(expectString(part, "Argument"));
  }
  indexOf_2(part: Value, start: Value): number {
    return this.value.indexOf(expectString(part, "Argument"), expectIndex(start, this.value.length, "Start"));
  }
  iterate_1(iterator: Value): number | false {
    return nextCharacter(this.value, iterator);
  }
  iteratorValue_1(iterator: Value): string {
    return characterAt(this.value, expectIndex(iterator, this.value.length, "Iterator"));
  }
  split_1(delimiter: Value): WrenList {
    return new WrenList(this.value.split(expectNonEmpty(delimiter, "Delimiter")));
  }
  replace_2(from: Value, to: Value): string {
    return this.value.split(expectNonEmpty(from, "From")).join(expectString(to, "To"));
  }
  trim_0(): string {
    return this.trim_1(WHITESPACE);
  }
  trim_1(characters: Value): string {
    return trimEnd(this.trimStart_1(characters), expectString(characters, "Characters"));
  }
  trimStart_0(): string {
    return trimStart(this.value, WHITESPACE);
  }
  trimStart_1(characters: Value): string {
    return trimStart(this.value, expectString(characters, "Characters"));
  }
  trimEnd_0(): string {
    return trimEnd(this.value, WHITESPACE);
  }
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

class ByteSequence {
  constructor(private readonly bytes: string) {}

  $index_1(subscript: Value): number | WrenList {
    if (typeof subscript === "number" || !(subscript instanceof WrenRange)) return this.iteratorValue_1(subscript);
    const { start, count, step } = subscript.sliceOf(this.bytes.length);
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

class CodePointSequence {
  constructor(private readonly bytes: string) {}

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

class StringStatics {
  fromByte_1(byte: Value): string {
    return String.fromCharCode(expectCode(byte, "Byte", 0xff));
  }
  fromCodePoint_1(codePoint: Value): string {
    return encodeCodePoint(expectCode(codePoint, "Code point", 0x10ffff));
  }
}

function defineView(name: string, View: new (bytes: string) => object): WrenClass {
  class ViewStatics {
    new_1(text: Value): object {
      return new View(expectString(text, "Argument"));
    }
  }
  return defineBuiltIn(name, View, ViewStatics);
}

export const StringClass: WrenClass = defineBuiltIn("String", StringBox, StringStatics);
export const StringByteSequence: WrenClass = defineView("StringByteSequence", ByteSequence);
export const StringCodePointSequence: WrenClass = defineView("StringCodePointSequence", CodePointSequence);
