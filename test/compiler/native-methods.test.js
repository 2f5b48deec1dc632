// Type inference trusts what it is told of the runtime's methods. This holds that against the runtime.
import { describe, expect, test } from "vitest";
import { box } from "../../dist/runtime/core/box.js";
import { listMethods, send } from "../../dist/runtime/core/methods.js";
import { CORE_NAMES } from "../../dist/runtime/core/names.js";
import { textHost } from "../../dist/runtime/host/text-host.js";
import { Realm } from "../../dist/runtime/program/realm.js";
import { Failure } from "../../dist/runtime/trace/failure.js";
import { LibraryIndex } from "../../dist/src/analyze/library-index.js";
import { NATIVE_CLASSES } from "../../dist/src/analyze/native-methods.js";
import * as valueTypes from "../../dist/src/analyze/value-types.js";
import { LIBRARY_SUMMARIES } from "../../dist/src/generated/library-summaries.js";
import { runWren } from "../support/run-wren.js";

const types = { ...valueTypes };

const PRELUDE = `import "io" for Directory, File, FileFlags, Stat, Stderr, Stdin, Stdout
import "js" for Js
import "meta" for Meta
import "os" for Platform, Process
import "random" for Random
import "scheduler" for Scheduler
import "timer" for Timer

// Sending this brings in the methods of runtime/math.
1.sin

// It answers what the library may ask of it, and each answer is of an unlikely type.
class Odd is Sequence {
  construct new() {}
  iterate(cursor) { cursor ? null : this }
  iteratorValue(cursor) { this }
  join(separator) { 7 }
  toString { this }
  call(first) { this }
  call(first, second) { this }
  +(other) { this }
  -(other) { this }
  <(other) { this }
  >(other) { this }
  ==(other) { this }
  ! { this }
  isInteger { this }
}`;
const OWN_METHODS = /^(iterate\(|iteratorValue\(|join\(_|toString|call|[-+<>]|==|!$|isInteger)/;

const words = (text) => text.split(/\s+/);
const ARGUMENTS = words(`null true 0 1 -1 2.5 "" "a" [1,"b"] {1:2} (0..1) Fn.new{|a|a} Fn.new{|a,b|"c"} Num Odd.new()`);
const RECEIVERS = [
  ...ARGUMENTS,
  ...words(`"12" "né" [] [3,1] {} (2...2) Fiber.new{1} "né".bytes "né".codePoints {1:2}.keys {1:2}.values`),
  ...words("MapEntry.new(1,2) [1].map{|n|n} [1].where{|n|n} [1].skip(0) [1].take(1) Odd.new().take(1)"),
  ...words(`ClassAttributes.new(1,2) Random.new(1) Stat.path(".") Random FileFlags Platform Process Stat Num.type`),
  ...CORE_NAMES.filter((name) => !name.includes(" ")),
];
/** Calling their methods would touch the disk, wait or end the process, so they are only listed. */
const NOT_CALLED = words("Directory File File.new_(-1) Js Meta Scheduler Stderr Stdin Stdout Timer");

const CLASS_TYPES = { Null: "NULL", Bool: "BOOL", Num: "NUM", String: "STRING", List: "LIST", Map: "MAP" };
Object.assign(CLASS_TYPES, { Range: "RANGE", Fn: "FN", Fiber: "FIBER", Odd: "INSTANCE", "Odd metaclass": "CLASS" });
const typeNameOf = (value) => CLASS_TYPES[box(value).$class.name] ?? "LIBRARY";

const realm = new Realm(textHost(Boolean, Boolean, ["wren2js", "main"]));
const index = new LibraryIndex(Object.values(LIBRARY_SUMMARIES).flat(), () => true);

// An abort hands out the blocks as they are. Each makes its value afresh, since a call may change it.
const sources = [...new Set([...RECEIVERS, ...NOT_CALLED])];
const blocks = sources.map((source) => `Fn.new { (${source}) }`).join(",\n");
const { failure } = await runWren(`${PRELUDE}\nFiber.abort([${blocks}])`, { isApart: true, exportsVariables: true });
const make = (source) => send(failure.value.items[sources.indexOf(source)], "call_0");
const methodsOf = (source) => [...listMethods(box(realm.call(() => make(source)).result))];

/** The program's own classes get the library's answers where they inherit from it. */
function answersFor(source, signature) {
  const name = typeNameOf(realm.call(() => make(source)).result);
  const receiver = name === "INSTANCE" ? types.LIBRARY : types[name];
  return index.answersTo(signature).filter(({ receivers }) => receivers & receiver);
}

/** The analysis knows `Fn.call` by its form. */
function inheritedMethodsOf(source) {
  const isOwn = (signature) => source === "Odd.new()" && OWN_METHODS.test(signature);
  const isCall = (signature) => source.startsWith("Fn.new") && signature.startsWith("call(");
  return methodsOf(source).filter(([, signature]) => !isOwn(signature) && !isCall(signature));
}

function argumentListsFor(signature) {
  const arity = signature.match(/(?<=[([,])_/g)?.length ?? 0;
  let lists = [[]];
  for (let place = 0; place < arity; place++) lists = lists.flatMap((list) => ARGUMENTS.map((next) => [...list, next]));
  return lists;
}

/** Gives nothing if the call aborts or pauses. */
function attempt(source, name, list) {
  try {
    return realm.call(() => box(make(source))[name](...list.map(make)));
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    // The engine's own errors become aborts too.
    if (/undefined|is not a function/.test(thrown.message)) throw new Error(`${name} of ${list}: ${thrown.message}`);
  }
}

describe.each(sources)("%s", (source) => {
  test("has no method that the analysis does not know", () => {
    const signatures = inheritedMethodsOf(source).map(([, signature]) => signature);
    expect(signatures.filter((signature) => answersFor(source, signature).length === 0)).toEqual([]);
  });

  if (NOT_CALLED.includes(source)) return;
  test("gives only the types that the analysis expects", () => {
    const surprises = new Set();
    let resultCount = 0;
    for (const [name, signature] of inheritedMethodsOf(source)) {
      if (signature.startsWith("exit(")) continue;
      const answers = answersFor(source, signature);
      for (const list of argumentListsFor(signature)) {
        const outcome = attempt(source, name, list);
        if (outcome === undefined) continue;
        resultCount++;
        const found = typeNameOf(outcome.result);
        const first = list.length > 0 ? types[typeNameOf(realm.call(() => make(list[0])).result)] : types.ANY;
        const expected = answers.reduce((all, { argument, result }) => all | (argument & first ? result : 0), 0);
        const allowed = expected & (index.staticResult(source, signature) ?? types.ANY);
        if (!(allowed & types[found])) surprises.add(`${signature} gives ${found}`);
      }
    }
    expect([...surprises]).toEqual([]);
    expect(resultCount).toBeGreaterThan(0);
  });
});

test("each native method that is listed exists", () => {
  const known = new Set(sources.flatMap((source) => methodsOf(source).map(([, signature]) => signature)));
  const listed = NATIVE_CLASSES.flatMap(({ results }) => results.flatMap(([, signatures]) => words(signatures)));
  expect(listed.filter((signature) => !known.has(signature))).toEqual([]);
});
