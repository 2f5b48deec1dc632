// The runtime against simple models of what it should do.
import fc from "fast-check";
import { expect, test } from "vitest";
import { remainder } from "../../dist/runtime/core/arithmetic.js";
import "../../dist/runtime/index.js";
import { formatNumber } from "../../dist/runtime/core/number-format.js";
import { WrenRange } from "../../dist/runtime/core/range.js";
import { StringBox } from "../../dist/runtime/core/string.js";
import { exp, log } from "../../dist/runtime/math/exponentials.js";
import { power } from "../../dist/runtime/math/power.js";
import { cos, sin } from "../../dist/runtime/math/trigonometry.js";
import { InputBuffer } from "../../dist/runtime/modules/input-buffer.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 4, numRuns: 2000 });
const bytesOf = (text) => Buffer.from(text).toString("latin1");

/** `%.14g` of a positive number, by exact arithmetic on its digits. */
function modelFormat(value) {
  let doublings = 0n;
  let whole = value;
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  const exact = `${BigInt(whole) * 5n ** doublings}`;
  const kept = BigInt(exact.padEnd(14, "0").slice(0, 14));
  const rest = exact.slice(14).replace(/0+$/, "");
  const rounded = `${rest > "5" || (rest === "5" && kept % 2n === 1n) ? kept + 1n : kept}`;
  const exponent = exact.length - Number(doublings) - 1 + (rounded.length - 14);
  const mantissa = `${rounded[0]}.${rounded.slice(1)}`.replace(/\.?0*$/, "");
  if (exponent >= -4 && exponent < 14) return `${Number(`${mantissa}e${exponent}`)}`;
  return `${mantissa}e${exponent < 0 ? "-" : "+"}${`${Math.abs(exponent)}`.padStart(2, "0")}`;
}

test("numbers print as %.14g", () => {
  const ties = fc.tuple(fc.integer({ min: 1, max: 2 ** 46 }), fc.nat(12)).map(([whole, places]) => whole / 2 ** places);
  const anySize = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
  const nearTies = fc
    .tuple(fc.integer({ min: 1e13, max: 1e14 }), fc.nat(22))
    .map(([n, scale]) => Number(`${n}5e-${scale}`));
  const nearPowers = fc
    .tuple(fc.integer({ min: -99, max: 99 }), fc.nat(24))
    .map(([n, scale]) => (1e15 + n) / 10 ** scale);
  check(fc.oneof(anySize, ties, nearTies, nearPowers, fc.double({ min: 1e-5, max: 1e15, noNaN: true })), (value) => {
    expect([formatNumber(value), formatNumber(-value)]).toEqual([modelFormat(value), `-${modelFormat(value)}`]);
  });
});

test("the fast remainder is JavaScript's", () => {
  const number = fc.oneof(
    fc.double(),
    fc.maxSafeInteger(),
    fc.nat(),
    fc.maxSafeNat().map((whole) => whole / 8),
  );
  check(number, number, (dividend, divisor) => {
    expect(remainder(dividend, divisor)).toBe(dividend % divisor);
  });
});

test("the precise functions stay within a bit or two of V8's", () => {
  const number = fc.oneof(
    fc.double(),
    fc.integer({ min: -1e6, max: 1e6 }).map((whole) => whole / 997),
  );
  const expectNear = (ours, theirs) => {
    if (!Object.is(ours, theirs)) expect(Math.abs(ours / theirs - 1)).toBeLessThan(5e-16);
  };
  check(number, number, (x, y) => {
    for (const [ours, theirs] of [
      [sin, Math.sin],
      [cos, Math.cos],
      [exp, Math.exp],
      [log, Math.log],
    ])
      expectNear(ours(x), theirs(x));
    if (Math.abs(x) !== 1) expectNear(power(x, y), x ** y);
  });
});

test("strings agree with their code points", () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom("a", " ", "é"), fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
    maxLength: 40,
  });
  check(text, fc.constantFrom("a", "é", " a"), (whole, part) => {
    const string = new StringBox(bytesOf(whole));
    expect(string.$get_count()).toBe([...whole].length);
    expect(string.$get_toList().items).toEqual([...whole].map(bytesOf));
    expect(string.$get_codePoints().$get_toList().items).toEqual(
      [...whole].map((character) => character.codePointAt(0)),
    );
    expect(string.split_1(bytesOf(part)).items).toEqual(whole.split(part).map(bytesOf));
    expect(string.trim_1(bytesOf(part))).toBe(bytesOf(whole.replace(new RegExp(`^[${part}]+|[${part}]+$`, "g"), "")));
  });
});

test("a slice has the characters that start within it, whatever the bytes", () => {
  const unit = fc.constantFrom("a", bytesOf("é"), bytesOf("€"), bytesOf("😀"), "\x80", "\xc1\x81", "\xe2", "\xff");
  const text = fc.string({ unit, minLength: 1, maxLength: 40, size: "max" });
  check(text, fc.nat(), fc.nat(), (bytes, first, last) => {
    const string = new StringBox(bytes);
    const range = new WrenRange(first % bytes.length, last % bytes.length, true);
    const starts = range.$get_toList().items.filter((index) => bytes.charCodeAt(index) >> 6 !== 2);
    expect(string.$index_1(range)).toBe(starts.map((index) => string.$index_1(index)).join(""));
  });
});

test("replace agrees with JavaScript's across its batches", () => {
  for (const count of [2 ** 20 - 2, 2 ** 20 - 1, 2 ** 20, 2 ** 21]) {
    const text = `${"a--".repeat(count)}-b`;
    expect(new StringBox(text).replace_2("--", "+") === `${"a+".repeat(count)}-b`).toBe(true);
  }
});

test("lines of input are the same however the reads are split", () => {
  const chunk = fc.string({ unit: fc.constantFrom("a", "\r", "\n", "\xc3", "\0"), minLength: 1 });
  check(fc.array(chunk), (chunks) => {
    const [buffer, lines] = [new InputBuffer(), []];
    for (const next of [...chunks, ""]) {
      buffer.append(Buffer.from(next, "latin1"));
      while (buffer.length > 0 && buffer.hasLine(Infinity)) lines.push(buffer.takeLine(Infinity));
    }
    const expected = chunks.join("").split(/\r?\n/);
    expect(lines).toEqual(expected.at(-1) === "" ? expected.slice(0, -1) : expected);
  });
});

test("lines of input can keep their returns, and end with what follows the last newline", () => {
  const chunk = fc.string({ unit: fc.constantFrom("a", "\r", "\n"), minLength: 1 });
  check(fc.array(chunk), (chunks) => {
    const [buffer, lines] = [new InputBuffer(), []];
    for (const next of [...chunks, ""]) {
      buffer.append(Buffer.from(next, "latin1"));
      while (buffer.length > 0 && buffer.hasLine(Infinity)) lines.push(buffer.takeLine(Infinity, true));
    }
    while (buffer.takeEnd()) lines.push("");
    expect(lines).toEqual(chunks.length === 0 ? [] : chunks.join("").split("\n"));
  });
});
