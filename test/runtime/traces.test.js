import { describe, expect, test } from "vitest";
import { linesOf, runWren } from "../support/run-wren.js";

const reportOf = async (source, options) => (await runWren(source, options)).failure.report.trimEnd().split("\n");

test("a trace names each Wren call, across modules and through the core library", async () => {
  const modules = { "./shapes": "class Shape {\n  static area(side) {\n    return side * side\n  }\n}" };
  const source = 'import "./shapes" for Shape\n[null].each {|side|\n  Shape.area(side)\n}';
  expect(await reportOf(source, { modules })).toEqual([
    "Null does not implement '*(_)'.",
    "[./shapes line 3] in area(_)",
    "[./main line 3] in each(_) block argument",
    "[./main line 4] in (script)",
  ]);
});

test("a trace includes the suspended calls of a fiber that has yielded", async () => {
  const source = `class A {
  static outer() { inner() }
  static inner() {
    Fiber.yield()
    Fiber.abort(1)
  }
}
var fiber = Fiber.new { A.outer() }
fiber.call()
fiber.call()`;
  expect(await reportOf(source)).toEqual([
    "[error object]",
    "1",
    "[./main line 5] in inner()",
    "[./main line 2] in outer()",
    "[./main line 8] in new(_) block argument",
  ]);
});

test("an error in a pipe is on its stage's line", async () => {
  expect(await reportOf("1\n  |> System.print(_)\n  |> null\n  |> System.print(_)")).toContain(
    "[./main line 3] in (script)",
  );
});

test("a missing method is followed by the nearest signatures", async () => {
  const source = "class Point {\n  construct new(x:, y:) {}\n  static other {}\n}\nPoint.new(1, 2)";
  expect((await reportOf(source)).slice(0, 2)).toEqual([
    "Point metaclass does not implement 'new(_,_)'.",
    "Did you mean 'new(x:,y:)'?",
  ]);
});

test.each([
  ["a method", "class A {\n  static down() { down() + 1 }\n}\nvar run = Fn.new { A.down() }"],
  [
    "a yielding fiber",
    "class A {\n  static down() { false ? Fiber.yield() : down() + 1 }\n}\nvar run = Fn.new { A.down() }",
  ],
  ["a list that holds itself", "var list = []\nlist.add(list)\nvar run = Fn.new { list.toString }"],
])("runaway recursion in %s can be caught, twice", async (_, definitions) => {
  const attempt = "\nSystem.print(Fiber.new { run.call() }.try())";
  expect(await linesOf(definitions + attempt + attempt)).toEqual(["Stack overflow.", "Stack overflow."]);
});

test.each([
  ['"ab" * 1e9', "String is too large."],
  ['\nvar text = "ab"\nwhile (true) text = text + text\n', "String is too large."],
  ["List.filled(1e9, 0)", "List is too large."],
  ["[1, 2] * 1e9", "List is too large."],
])("%j is a Wren error", async (code, message) => {
  expect(await linesOf(`System.print(Fiber.new { ${code} }.try())`)).toEqual([message]);
});

test("removing entries during a loop skips none of the others", async () => {
  const source = "var map = {}\nfor (n in 1..50) map[n] = n\nSystem.print(map.keys.count {|key| map.remove(key) })";
  expect(await linesOf(source)).toEqual(["50"]);
});

describe.each([
  ["closed", {}],
  ["open", { isApart: true }],
])("in %s code, a trace goes through", (_, options) => {
  test("calls that paused for depth, and on to a caller that did not", async () => {
    const source = `class Pit {
  static fall(depth) { depth == 0 ? null.boom : 1 + fall(depth - 1) }
  static enter(depth) { [fall(depth)] }
  static settle(depth) { depth == 0 ? 0 : 1 + settle(depth - 1) }
  static climb(depth) { depth == 0 ? settle(20000).boom : 1 + climb(depth - 1) }
}
`;
    const fall = await reportOf(`${source}Pit.enter(50000)`, options);
    expect(new Set(fall.slice(1))).toEqual(new Set(["[./main line 2] in fall(_)"]));
    expect(fall.length).toBeGreaterThan(900);
    expect((await reportOf(`${source}Pit.climb(2)`, options)).slice(1)).toEqual([
      ...Array(3).fill("[./main line 5] in climb(_)"),
      "[./main line 7] in (script)",
    ]);
  });

  test("a call that met no number where it expected one, once", async () => {
    const source = 'class Area {\n  static of(a, b) {\n    return a * b - 1\n  }\n}\nArea.of("a", 2)';
    expect((await reportOf(source, options)).slice(1)).toEqual([
      "[./main line 3] in of(_,_)",
      "[./main line 6] in (script)",
    ]);
  });
});
