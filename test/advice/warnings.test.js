import { describe, expect, test } from "vitest";
import { compile } from "../../dist/src/index.js";
import { check } from "./reports.js";

const codesOf = (source, modules) => check(source, modules).map(({ code, message }) => code ?? message);

describe("there is no warning for", () => {
  test.each([
    ["a library's send to an object that it is given", "class Log {\n  static to(sink) { sink.emit(1) }\n}"],
    ["a library that sets itself up", "class Log {\n  static init_() {}\n  static to(s) { s.emit(1) }\n}\nLog.init_()"],
    ["a name that is only like a known one", "class A {\n  update() {}\n  static f(x) { x.updated() }\n}"],
    ["an abstract class", "class Shape {\n  construct new() {}\n  double { area * 2 }\n}"],
    [
      "a send that a subclass answers",
      "class A {\n  construct new() {}\n  f() { g() }\n}\nclass B is A {\n  g() {}\n}\nA.new()",
    ],
    ["a class whose superclass is not known", "Fn.new {|Base|\n  class A is Base {\n    f() { g() }\n  }\n}"],
    ["a program with Meta", 'import "meta" for Meta\nMeta.compileExpression("1").call().anything'],
    ["a variable that Meta may change", 'import "meta" for Meta\nvar a = 1\nMeta.eval("a = []")\na.add(1)'],
    ["a variable that holds several kinds of value", "var a = 1\na = []\na.add(1)"],
    ["a field that is given a parameter", "class A {\n  set(b) { _a = b ? b : 1 }\n  f() { _a.add(1) }\n}"],
    ["a send behind a test of the class", "var label = 1\nif (label is String) label.count"],
    ["a send after a test of the class", "var a = 1\nFn.new {\n  if (!(a is List)) return\n  a.add(1)\n}"],
    ["an argument that is tested first", "class A {\n  static size(x) { x is List ? x.count : 1 }\n}\nA.size(1)"],
    ["an argument that a flag guards", "class A {\n  static f(x, all) { all && x.count }\n}\nA.f(1, false)"],
    ["a send that JavaScript may answer", 'import "js" for Math\nFn.new {|it| it.hypot(1) }.call(Math)'],
    ["an element of a list, which JavaScript may have made", 'import "js" for Math\nfor (it in [Math]) it.hypot(1)'],
    ["an abstract class that keeps `this`", "class A {\n  f() {\n    var me = this\n    me.g()\n  }\n}"],
    ["a switch that is off", "var logger = null\nif (logger) logger.print(1)"],
    ["a send that is tried on purpose", "System.print(Fiber.new { 1.missing }.try())"],
    ["assert in a method", "class A {\n  construct new() { assert(true) }\n}\nA.new()"],
    ["the library's private methods", 'import "scheduler" for Scheduler\nScheduler.runNextScheduled_()'],
    ["a core class's constructor", "class A is MapEntry {\n  construct new() { super(1, 2) }\n}"],
    ["a default that a call leaves out", "class A {\n  static f(a, b = 1) {}\n}\nA.f(1)\nFn.new {|a = 1| a }.call()"],
    ["a full super call", "class A {\n  f(a, b = 1) {}\n}\nclass B is A {\n  f(a, b) { super(a, b) }\n}"],
    [
      "a super call that a test ends",
      "class A {\n  f(a, b = 1) {}\n}\nclass B is A {\n  f(a, b) { b == null ? super(a) : b }\n}",
    ],
    ["a field of a nested class", "class A {\n  f() {\n    class B {\n      g() { _x = _x }\n    }\n  }\n}"],
    ["a class that is given its arguments", "class S[T] {}\nclass P is S[Num] {}\nSystem.print(1 is S[Num])"],
  ])("%s", (_, source) => expect(codesOf(source)).toEqual([]));

  test("the code of a package", () => {
    expect(codesOf('import "broken"', { broken: "1.missing" })).toEqual([]);
    expect(codesOf('import "./broken"', { "./broken": "1.missing" })).toEqual(["missing-method"]);
  });

  test("an object that a missing module may make", () => {
    expect(codesOf('Fn.new {\n  import "./gone" for Thing\n  Thing.anything\n}')).toEqual(["failing-import"]);
  });
});

describe("there is a warning for", () => {
  const SIZE = "class A {\n  static size(x) { x.count }\n  static twice(x) { size(x) * 2 }\n}\n";
  const PET = 'import "js" for Math\nclass Pet {\n  construct new() {}\n  speak() {}\n}\n';
  test.each([
    ["an argument that lacks what it is sent", `${SIZE}A.size([])\nA.size(1)`, 2, /Line 6 passes a Num for 'x'/],
    ["an argument that is handed on", `${SIZE}A.twice(1)`, 2, /Line 5 passes a Num/],
    ["an argument of a function", "var size = Fn.new {|x| x.count }\nsize.call(1)", 1, /Line 2 passes a Num/],
    [
      "what a method of several lines returns",
      "class A {\n  static f {\n    return []\n  }\n}\nA.f.length",
      6,
      /count/,
    ],
    ["a misspelling beside JavaScript", `${PET}Pet.new().spaek()`, 6, /speak/],
    ["a parameter that is never JavaScript's", `${PET}Fn.new {|pet| pet && pet.spaek() }.call(Pet.new())`, 6, /speak/],
  ])("%s", (_, source, line, hint) => {
    expect(check(source)).toMatchObject([{ line, hint: expect.stringMatching(hint) }]);
  });
});

test("the API reports what stops a program from compiling, and no more", () => {
  expect(compile("1.missing").diagnostics).toEqual([]);
});

test.each([
  ["1.a // wren2js-ignore\n1.b", [2]],
  ["// wren2js-ignore\n\n1.a\n1.b", [4]],
  ["/* wren2js-ignore */ 1.a\n1.b", [2]],
  ["1.a // wren2js-ignore missing-method: the host adds it", []],
  ["1.a // wren2js-ignore unknown-method, super-loop", [1]],
  ["1.a\n// wren2js-ignore-file\n1.b", []],
  ["1.a\n// wren2js-ignore-file unassigned-field", [1]],
  ['"// wren2js-ignore".a', [1]],
  ["1.a // wren2js-ignored", [1]],
  ['Fn.new {\n  import "./gone" // wren2js-ignore failing-import\n}', []],
  ["gone // wren2js-ignore", [1]],
])("the comments of %j leave the lines %j", (source, lines) => {
  expect(check(source).map(({ line }) => line)).toEqual(lines);
});

test("a line that is good Wren but for a semicolon gets no other advice", () => {
  const source = `import "os" for Process;
class A {
  static size(n) { n == 0 ? 0 : size(n - 1) }
  static value=(n) { "%(n % 2) of %(A.size(n))" };
  sum(list) {
    for (not in 0...list.count) sum(list[not] - -1);
    return list.any {|and| and is Num ? {and: 1} : [and] };
  }
}
Process.exit(A.size(1));`;
  const hints = check(source).map(({ hint }) => hint.replace(/\s+Write: .*/, ""));
  expect(hints.filter((hint) => !/^[^\n]*(semicolons|line ends)[^\n]*$/.test(hint))).toEqual([]);
  expect(hints).toHaveLength(5);
});

test("what a name is said to be depends on what it is", () => {
  const hintOf = (source) => check(source)[0].hint;
  expect(hintOf("print(1)")).toMatch(/System\.print\(1\)/);
  expect(hintOf("var print = Fn.new {}\nprint(1)")).toMatch(/is a variable.*print\.call\(1\)/s);
  expect(hintOf("class Print {\n  construct new(a) {}\n}\nPrint(1)")).toMatch(/is a class.*Print\.new\(1\)/s);
  expect(check("System.print(6 * )")[0].hint).toBeUndefined();
});
