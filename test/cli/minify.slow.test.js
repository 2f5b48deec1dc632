// A minified bundle leaves out the parts of the runtime that nothing can reach.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Project, ROOT, success } from "../support/command-line.js";

function minified(source, files = {}, flags = []) {
  const project = new Project({ "main.wren": source, ...files });
  expect(project.wren2js(["build", "main.wren", "--bundle", "--minify", ...flags, "-o", "out.mjs"]).status).toBe(0);
  return { project, code: readFileSync(project.path("out.mjs"), "utf8") };
}

test("hello world has only the methods that it can send", () => {
  const { project, code } = minified('System.print("Hello")');
  expect(project.node(["out.mjs"])).toEqual(success("Hello\n"));
  expect(code).not.toMatch(/sort_1|trim_0|WhereSequence",|Did you mean/);
  expect(gzipSync(code).length).toBeLessThan(8_500);
});

test("a program that exports its variables leaves out the methods of what JavaScript gets as a copy", () => {
  const { code } = minified(readFileSync(join(ROOT, "examples/queens.wren")));
  expect(code).not.toMatch(/sort_1|trim_0|\$get_cbrt|containsKey_1/);
  expect(gzipSync(code).length).toBeLessThan(17_500);
});

test("one line that uses js is small", () => {
  const { project, code } = minified('import "js" for console\nconsole.log("Hello")');
  expect(project.node(["out.mjs"])).toEqual(success("Hello\n"));
  expect(gzipSync(code).length).toBeLessThan(13_000);
});

test("the example game is small", () => {
  const project = new Project();
  const main = join(ROOT, "examples/game/main.wren");
  project.wren2js(["build", main, "--bundle", "--minify", "--target", "browser", "-o", "out.mjs"]);
  expect(gzipSync(readFileSync(project.path("out.mjs"))).length).toBeLessThan(36_000);
});

test("a program that exports only copies has no wrappers, and no way back into Wren", () => {
  const { project, code } = minified('var rows = (1..2).map {|n| [n, "é"] }.toList\nvar count = rows.count', {
    "use.mjs": 'import { rows, count } from "./out.mjs";\nconsole.log(JSON.stringify(rows), count);',
  });
  expect(project.node(["use.mjs"])).toEqual(success('[[1,"é"],[2,"é"]] 2\n'));
  expect(code).not.toMatch(/\$fields|JavaScriptObject/);
});

test("a send brings in only the methods of the types that it may go to", () => {
  const { project, code } = minified('System.print("ab" * [1, 2].count + "!")');
  expect(project.node(["out.mjs"])).toEqual(success("abab!\n"));
  expect(code).not.toMatch(/addAll_1|Size cannot be negative/);
});

test.each([
  "var numbers = [1, 2]",
  "var kept = [1..2]",
  "var kept = {1: 2}.toList",
  'var kept = ["ab".bytes, "ab".codePoints.skip(1), {1: 2}.keys]',
  "var kept = [[1].map {|n| n }]",
  "var kept = [1.type]",
  "var kept = [Fiber.abort(null)]",
  "var kept = [MapSequence.new([1], null)]",
  "var kept = [[1].map {}.type.new([1], null)]",
  "var kept = [[1].reduce(Fn.new { System }) {|first, item| first }]",
  "var kept = [System.print(1..2)]",
  'import "./other" for List as Kept',
  'import "random" for Random',
  "var count = 1\nFiber.abort(1..2)",
  "var count = 1\nassert(false, [String])",
  "class Box {\n  static items { [1, 2].where {|n| n > 1 }.toList }\n  static fiber { Fiber.new { 1 } }\n}",
  "class Box {\n  static [index] { __index = index }\n  static index { __index }\n}\nBox[1..2]",
  'class Box {\n  static is(other) { __other = other }\n  static other { __other }\n}\nFiber.new { "a" * Box }.try()',
  "class Count is Sequence {\n  construct new() {}\n  iterate(cursor) { !cursor }\n  iteratorValue(cursor) { 1 }\n}",
  "#!key = 1\nclass Marked {}",
])("JavaScript finds the same in a minified bundle of %j", (source) => {
  const { project } = minified(source, { "other.wren": "" });
  project.wren2js(["build", "main.wren", "--bundle", "-o", "plain.mjs"]);
  const explore = (file) => project.node([join(ROOT, "test/support/explore-exports.js"), file]);
  expect(explore("out.mjs")).toEqual(success(explore("plain.mjs").stdout));
});

test("a variable, an export and a JavaScript property may have the name of a property of the runtime", () => {
  const { project } = minified(
    `import "js" for JSON
var realm = 1
realm = JSON.parse("{\\"frames\\": 2}").frames
System.print(JSON.stringify({"a": 1}) + Fiber.new { realm.nothing }.try())`,
    { "use.mjs": 'import { realm } from "./out.mjs";\nconsole.log(realm);' },
  );
  expect(project.node(["use.mjs"])).toEqual(success(`{"a":1}Num does not implement 'nothing'.\n2\n`));
});

test("core classes and methods that a program reaches without naming them stay", () => {
  const { project } = minified(`System.print([[1], {2: 3}, 4..5, "a".bytes.type.supertype, Fn.new {}, 1.type.type])
System.print([1].type.filled(2, "x") + "ab".codePoints.take(1))
System.print(Fiber.new { [1].map(2).toList }.try())
System.print(Fiber.new { [1, "a"].sort() }.try())
System.print(Fiber.new { (1..3).each {|n| Fiber.yield(n) } }.call())`);
  expect(project.node(["out.mjs"])).toEqual(project.wren2js(["run", "main.wren"]));
});

test("JavaScript can send anything to the objects that it reaches", () => {
  const { project } = minified("var range = 1..4\nvar fiber = Fiber.new {|n| n }\nvar list = List", {
    "use.mjs": `import { range, fiber, list } from "./out.mjs";
console.log(range.where((n) => n > 1).map((n) => [n]).skip(1).join("+"), range.max, range.reduce((a, b) => a * b));
console.log(fiber.try(7), fiber.isDone, fiber.type.name, list.filled(1, 2), list.supertype.name);
console.log(range.take(1).map(() => new Map([[1, 2]])).join());`,
  });
  expect(project.node(["use.mjs"])).toEqual(success("[3]+[4] 4 24\n7 true Fiber [ 2 ] Sequence\n{1: 2}\n"));
});

test("evaluated code can send anything", () => {
  const { project } = minified('import "meta" for Meta\nMeta.eval("System.print([27.cb" + "rt, 1].so" + "rt())")');
  expect(project.node(["out.mjs"])).toEqual(success("[1, 3]\n"));
});

test.each([
  ["hello world", 'System.print("Hello")'],
  ["Meta", 'import "meta" for Meta\nMeta.eval("System.print(\\"Hello\\")")'],
])("a browser's bundle of %s has nothing for Node's output or files", (_, source) => {
  const project = new Project({ "main.wren": source });
  project.wren2js(["build", "main.wren", "--bundle", "--minify", "--target", "browser", "-o", "out.mjs"]);
  expect(project.node(["out.mjs"])).toEqual(success("Hello\n"));
  expect(readFileSync(project.path("out.mjs"), "utf8")).not.toMatch(/writeSync|readdirSync/);
});

test("foreign code may hold what looks like a heading of the runtime's", () => {
  const { project } = minified("class Text {\n  foreign static value\n}\nSystem.print(Text.value)", {
    "main.foreign.js": "export class Text { static get value() { return `a\n// wren2js/runtime/b`; } }",
  });
  expect(project.node(["out.mjs"])).toEqual(success("a\n// wren2js/runtime/b\n"));
});

test("a constructor of the program keeps no namesake of the runtime's, unless it calls that", () => {
  const { project, code } = minified(
    `import "random" for Random
class Doubles is MapSequence {
  construct new(source) { this.start(source) }
  construct new(source, block) { super(source, block) }
  start(source) {}
}
Doubles.new(Random.new().float())
System.print(Doubles.new([1, 2], Fn.new {|n| 2 * n }).toList)`,
    {},
    ["--exports", "none"],
  );
  expect(project.node(["out.mjs"])).toEqual(success("[2, 4]\n"));
  expect(code).not.toMatch(/Seed must be/);
});

test("a method that nothing calls is left out, and a trace still names the others", () => {
  const { project, code } = minified(
    `class Shape {
  construct new() { [1].each {|side| this[side] } }
  [side] { Shape.size = side }
  static size=(side) { Fiber.abort("Too small.") }
  unused() {}
}
Shape.new()`,
    {},
    ["--exports", "none"],
  );
  expect(project.node(["out.mjs"]).stderr).toBe(project.wren2js(["run", "main.wren"]).stderr);
  expect(code).not.toMatch(/unused|size=/);
});

test("foreign code may use the API, which needs the whole runtime", () => {
  const project = new Project({
    "main.wren": "class Script {\n  foreign static start()\n}\nScript.start()",
    "main.foreign.js": `import { run } from "wren2js";
export class Script { static start() { void run("System.print([4, 9].map {|n| n.sqrt }.toList)"); } }`,
  }).link();
  expect(project.wren2js(["build", "main.wren", "--bundle", "--minify", "-o", "out.mjs"]).status).toBe(0);
  expect(project.node(["out.mjs"])).toEqual(success("[2, 3]\n"));
});
