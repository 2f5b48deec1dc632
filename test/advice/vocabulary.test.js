// The tables that advice is made from, held against the runtime.
import { expect, test } from "vitest";
import { listMethods } from "../../dist/runtime/core/methods.js";
import { CORE_NAMES } from "../../dist/runtime/core/names.js";
import { FUNCTIONS } from "../../dist/src/advice/vocabulary/functions.js";
import { METHODS } from "../../dist/src/advice/vocabulary/methods.js";
import { WORDS } from "../../dist/src/advice/vocabulary/words.js";
import { fill } from "../../dist/src/advice/wording.js";
import { libraryClasses } from "../../dist/src/knowledge/classes.js";
import { LIBRARY } from "../../dist/src/knowledge/library.js";
import { linesOf, runWren } from "../support/run-wren.js";
import { check } from "./reports.js";

const importOf = ([name, { module }]) => (module ? `import "${module}" for ${name}\n` : "");
const IMPORTS = Object.entries(LIBRARY).map(importOf).join("");
const isPublic = (signature) => !/\w_(\(|=|$)|^init /.test(signature);

/** A value of each class that advice has phrases for, or that a method is said to give. */
const SAMPLES = {
  Object: "1",
  Sequence: "(1..3)",
  List: "[1, 2, 3]",
  Map: "{1: 2}",
  MapEntry: "MapEntry.new(1, 2)",
  String: '"12"',
  Num: "2",
  Bool: "true",
  Range: "(1..3)",
  Fn: "Fn.new { 1 }",
  Fiber: "Fiber.new {|value| 1 }",
  Random: "Random.new(1)",
};

test("the library's table has every core class", () => {
  const core = Object.keys(LIBRARY).filter((name) => LIBRARY[name].module === undefined);
  expect(core.toSorted()).toEqual(CORE_NAMES.filter((name) => name !== "Object metaclass").toSorted());
});

test.each([...libraryClasses()])("the table has what %s has in the runtime", async (name, known) => {
  // A program aborts with a value to hand it over. The sends bring in the methods that are linked on demand.
  const source = `${IMPORTS}[{}.toString, 1.sin]\nFiber.abort(${name})`;
  const real = (await runWren(source, { optimize: false })).failure.value;
  const signaturesOf = (receiver) => [...listMethods(receiver).values()].filter(isPublic).toSorted();
  expect(known.statics.signatures.filter(isPublic).toSorted()).toEqual(signaturesOf(real));
  if (name === "Class" || name === "Stat") return;
  expect(known.instances.signatures.filter(isPublic).toSorted()).toEqual(signaturesOf(real.Instance.prototype));
  expect(LIBRARY[name].isOpen === true).toBe(real.sealedAs === undefined);
});

test.each(Object.keys(SAMPLES))("each method of %s gives what the table says", async (name) => {
  const argument = { String: '"1"', List: "[1]" }[name] ?? "1";
  const sends = [...libraryClasses().get(name).instances.own].flatMap(([signature, { result }]) => {
    const takesBlock = /^(map|where|each|count|sort)\(/.test(signature);
    const takesIndex = /^(\*|\[|bytesAt|indexOf\(_,|swap|iteratorValue)/.test(signature);
    const value = takesBlock ? "Fn.new { true }" : takesIndex ? "1" : signature === "is(_)" ? "Num" : argument;
    const first = signature === "swap(_,_)" ? "0" : argument;
    const isNamed = /^\w/.test(signature) && signature !== "is(_)";
    const code = /^[-~!]$/.test(signature) ? `${signature}it` : `it${isNamed ? "." : " "}${signature}`;
    const filled = code.replace("_,_", `${first},${value}`).replaceAll("_", value).replace("join(1)", 'join("")');
    return result ? [[filled, result]] : [];
  });
  const program = sends.map(([code]) => `it = ${SAMPLES[name]}\nSystem.print((${code}).type)`).join("\n");
  expect(await linesOf(`${IMPORTS}var it\n${program}`)).toEqual(sends.map(([, result]) => result));
});

const runnable = (code) => code !== undefined && code !== "" && !code.includes("…");
const PARAMETERS = ["it", "a", "b", "c"];

/** What `check` finds in the code of a row, with its receiver known and its arguments not. */
function problemsIn(code, receiver) {
  const body = fill(code, PARAMETERS);
  const statement = /^for \([^)]*\)$/.test(body)
    ? `${body} {}`
    : body.startsWith("for")
      ? body
      : `var result = ${body}`;
  const source = `${IMPORTS.replace(/.*"meta".*\n/, "")}var it = ${receiver}\nFn.new {|a, b, c, name|\n${statement}\n}`;
  return check(source).map(({ message }) => `${code}: ${message}`);
}

test("the code for another language's method sends only what its receiver has", () => {
  const rows = Object.entries(METHODS).flatMap(([name, phrases]) => phrases.map(([, code]) => [name, code]));
  const receiverOf = (name) => SAMPLES[name] ?? 'File.open("a")';
  const codes = rows.filter(([, code]) => runnable(code));
  expect(codes.flatMap(([name, code]) => problemsIn(code, receiverOf(name)))).toEqual([]);
});

test("the code for another language's function or word sends only what the library has", () => {
  const codes = [...FUNCTIONS, ...WORDS].map(([, code]) => code);
  const checked = codes.filter((code) => runnable(code) && code !== "this" && !code.startsWith("Meta."));
  expect(checked.flatMap((code) => problemsIn(code, "1"))).toEqual([]);
});

test.each([
  ["[1, 2, 3].pop()", "3"],
  ["[1, 2, 3].slice(1)", "[2, 3]"],
  ["[1, 2, 3].slice(0, 2)", "[1, 2]"],
  ["[1, 2, 3].reverse()", "[3, 2, 1]"],
  ["[1, 2, 3].sum", "6"],
  ["[[1], [2, 3]].flatten", "[1, 2, 3]"],
  ['"Az-1".toUpperCase()', "AZ-1"],
  ['"Az-1".toLowerCase()', "az-1"],
  ['"hello".substr(1, 3)', "ell"],
  ['"7".padStart(3)', "  7"],
  ['"a".charCodeAt(0)', "97"],
  ["2.345.toFixed(1)", "2.3"],
  ["1000.log10.round", "3"],
  ['{"a": 1}.get("b", 0)', "0"],
  ["Math.max(1, 5, 3)", "5"],
  ["Math.hypot(3, 4)", "5"],
  ["range(1, 8, 3).toList", "[1, 4, 7]"],
  ["sorted([3, 1])", "[1, 3]"],
  ["zip([1], [2]).toList", "[[1, 2]]"],
  ["-2 ** 2", "-4"],
])("the advice for %s gives %s", async (code, printed) => {
  const source = `var result = ${code}`;
  const [{ hint }] = check(source);
  const written = /Write: (?:var result = )?(.*)/.exec(hint)[1];
  const mended = code.endsWith(".round") ? `(${written}).round` : written;
  expect(await linesOf(`System.print(${mended})`)).toEqual([printed]);
});
