// The analysis takes a program for closed. These reach it by ways that its own source does not show.
import { describe, expect, test } from "vitest";
import { compile, run } from "../../dist/src/index.js";
import { WAYS_TO_RUN } from "../support/bundlers.js";
import { Project, success } from "../support/command-line.js";

const CHECK = `class Check {
  static fail() { Fiber.abort("failed") }
}
for (turn in 1..2) Fiber.new { Check.fail() }.try()
`;

describe.each(["run", "build --bundle"])("under %s", (way) => {
  const outcomeOf = (source, files) => WAYS_TO_RUN[way](new Project({ "main.wren": source, ...files }));

  test("a foreign field may hold an async function", () => {
    const foreign = 'const later = async () => "late";\nexport class Host { static later = later; }';
    const source = "class Host {\n  foreign static later()\n}\nSystem.print(Host.later())";
    expect(outcomeOf(source, { "main.foreign.mjs": foreign })).toEqual(success("late\n"));
  });

  test("a foreign class can use super after a pause, and override is", () => {
    const source = `class Base {
  name { "base" }
}
foreign class Thing is Base {
  construct new() {}
  foreign is(other)
  name { Fiber.yield() || super.name }
}
var fiber = Fiber.new { Thing.new().name }
System.print([fiber.call(), fiber.call(), Thing.new() is Num])`;
    const foreign = "export class Thing { $is() { return true; } }";
    expect(outcomeOf(source, { "main.foreign.mjs": foreign })).toEqual(success("[null, base, true]\n"));
  });

  test.each([
    ["call(file)", 'import "io" for File\nFile.open("main.wren", Poser.new())'],
    ["is(type)", "Fiber.abort(Fiber.new { [1].take(Poser.new()) }.try())"],
  ])("an abort is not lost in a %s that the runtime sends", (signature, use) => {
    const poser = `class Poser {\n  construct new() {}\n  ${signature} { [Check.fail(), System.print("went on")] }\n}\n`;
    expect(outcomeOf(CHECK + poser + use)).toMatchObject({ stdout: "", stderr: expect.stringMatching(/^failed\n/) });
  });

  test("a block can leave its module in one of the core's names", () => {
    const source = 'import "./other" for List as Block\nSystem.print(Block.call())';
    expect(outcomeOf(source, { "other.wren": "List = Fn.new { 3 }" })).toEqual(success("3\n"));
  });

  test("a superclass that is declared later is null, even if a method has mentioned it", () => {
    const { stderr } = outcomeOf("class First {\n  static later { Later }\n}\nclass Early is Later {}\nclass Later {}");
    expect(stderr).toMatch(/^Class 'Early' cannot inherit from a non-class object\./);
  });
});

describe("in a minified bundle", () => {
  function outcomeOf(source, files) {
    const project = new Project({ "main.wren": source, ...files });
    project.wren2js(["build", "main.wren", "--bundle", "--minify", "--exports", "none", "-o", "out.mjs"]);
    return project.node(["out.mjs"]);
  }

  test.each([
    ["Twice.new()", 'value.of("a") === "aa"'],
    ["(1..3)", "value.max === 3"],
  ])("a JavaScript class can send to %s, to tell whether it is an instance", (operand, check) => {
    const source = `import "js:./judge.mjs" for Judge
class Twice {
  construct new() {}
  of(part) { part * 2 }
}
Twice.new().of(1)
System.print(${operand} is Judge)`;
    const judge = `export class Judge { static [Symbol.hasInstance](value) { return ${check}; } }`;
    expect(outcomeOf(source, { "judge.mjs": judge })).toEqual(success("true\n"));
  });

  test.each([
    ["var five = Js.bigInt(5)", "[(five - 1) * 2, -five + 1, (five % 3).toNum]", "[8, -4, 2]"],
    ["Js.keepsBigInts = true", "(BigInt.call(5) - 1) * 2", "8"],
    ["var array = Js.array([1])", "array + [2]", "[1, 2]"],
    ["var array = Js.array([1])", "array * 2", "[1, 1]"],
  ])("after %s, a JavaScript value has the operators in %s", (setUp, expression, printed) => {
    const source = `import "js" for Js, BigInt\n${setUp}\nSystem.print(${expression})`;
    expect(outcomeOf(source)).toEqual(success(`${printed}\n`));
  });
});

test("the object of an uncaught abort keeps its methods", async () => {
  const modules = { "./problem": "class Problem {\n  construct new() {}\n  code { 7 }\n}\nFiber.abort(Problem.new())" };
  const error = await run('import "./problem"', { modules }).catch((thrown) => thrown);
  expect(error.value.code).toBe(7);
});

test("JavaScript can make a lazy sequence of a block that yields", () => {
  const project = new Project({
    "main.wren": `class Once is Sequence {
  construct new() {}
  iterate(cursor) { !cursor }
  iteratorValue(cursor) { "asked" }
}
var ask = Fn.new {|question| Fiber.yield(question) }
var answer = Fn.new {|questions|
  var fiber = Fiber.new {
    for (reply in questions) System.print(reply)
  }
  while (!fiber.isDone) System.print(fiber.call("answered"))
}`,
    "app.mjs": 'import { Once, ask, answer } from "./out.mjs";\nanswer(Once.new().map(ask));',
  });
  project.wren2js(["build", "main.wren", "--bundle", "-o", "out.mjs"]);
  expect(project.node(["app.mjs"])).toEqual(success("asked\nanswered\nnull\n"));
});

test("one output of compile can be handed the objects of another", () => {
  const item = `class Item {
  construct new() {}
  name { null }
  ==(other) { true }
  depth(left) { left == 0 ? 0 : 1 + depth(left - 1) }
}`;
  const report = 'var show = Fn.new {|item| System.print("%(item.name) %(item == 1) %(item.depth(50000))") }';
  const project = new Project({
    "item.mjs": compile(item, { name: "./item" }).code,
    "report.mjs": compile(report, { name: "./report" }).code,
    "app.mjs": 'import { Item } from "./item.mjs";\nimport { show } from "./report.mjs";\nshow(Item.new());',
  });
  expect(project.link().node(["app.mjs"])).toEqual(success("null true 50000\n"));
});
