import { describe, expect, test } from "vitest";
import { run, WrenError } from "../../dist/src/index.js";
import { Project, ROOT, success } from "../support/command-line.js";

const variablesOf = async (source, foreign) => (await run(source, { foreign: { "./main": foreign } })).variables;

const BOX = `import "timer" for Timer
class Box {
  construct new(label) { _label = label }
  construct new(x:, y:) { _label = x + y }
  label { _label }
  label=(value) { _label = value }
  size { "getter" }
  size() { 0 }
  size(scale) { scale * 2 }
  +(other) { Box.new(_label + other.label) }
  [index] { _label[index] }
  then(callback) { "never awaited" }
  toString { "Box(%(_label))" }
  static echo(value) { value }
  static describe(value) { "%(value.type) %(value)" }
  static fail(error) { Fiber.abort(error) }
  static nap() { Timer.sleep(1) || "rested" }
}`;

describe("JavaScript calls Wren", () => {
  test("by natural names and arity, or by mangled names", async () => {
    const { Box } = await variablesOf(BOX);
    const box = await Box.new("a");
    box.label += "é";
    expect([box.label, box.size(), box.size(2), box.$get_size(), `${box}`]).toEqual(["aé", 0, 4, "getter", "Box(aé)"]);
    expect([box.$add(box).label, box.$index_1(1), Box.new$x$y(1, 2).label, box instanceof Box]).toEqual([
      "aéaé",
      "é",
      3,
      true,
    ]);
    expect(() => box.size(1, 2)).toThrow("Box does not implement 'size(_,_)'.");
  });

  test("values convert both ways", async () => {
    const { Box } = await variablesOf(BOX);
    const nested = ["🐦", null, true, 1.5, new Map([["key", [1]]])];
    expect(Box.echo(nested)).toEqual(nested);
    expect([undefined, [1], new Map(), () => {}, {}].map((value) => Box.describe(value))).toEqual([
      "Null null",
      "List [1]",
      "Map {}",
      "Fn <fn>",
      "JavaScriptObject instance of JavaScriptObject",
    ]);
  });

  test("objects and functions keep their identity, and cycles their shape", async () => {
    const { Box } = await variablesOf(BOX);
    for (const value of [Box, Box.new("a"), {}, () => {}]) expect(Box.echo(value)).toBe(value);
    const ring = [];
    ring.push(ring);
    const copy = Box.echo(ring);
    expect(copy[0]).toBe(copy);
    expect(copy).not.toBe(ring);
  });

  test("invalid UTF-8 becomes U+FFFD", async () => {
    expect((await variablesOf('var text = "a\\xffb"')).text).toBe("a\ufffdb");
  });

  test("functions are called, and sequences and fibers are iterated", async () => {
    const { twice, odds, fiber } = await variablesOf(`var twice = Fn.new {|fn, value| fn.call(fn.call(value)) }
var odds = (1..5).where {|n| n % 2 == 1 }
var fiber = Fiber.new { ["a", "b"].each {|letter| Fiber.yield(letter) } }`);
    expect([twice((text) => `${text}é`, ""), [...odds], [...fiber]]).toEqual(["éé", [1, 3, 5], ["a", "b"]]);
  });

  test("an abort throws a WrenError, with its value and stack", async () => {
    const { Box } = await variablesOf(BOX);
    const error = await Box.$async.fail([1]).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(WrenError);
    expect(error).toMatchObject({ value: [1], wrenStack: [{ module: "./main", line: 16, name: "fail(_)" }] });
    expect(() => Box.fail("é")).toThrow("é");
  });

  test("a call that sleeps must be awaited", async () => {
    const { Box } = await variablesOf(BOX);
    expect(() => Box.nap()).toThrow(/\$async/);
    expect(await Promise.all([Box.$async.nap(), Box.$async.nap()])).toEqual(["rested", "rested"]);
  });
});

const COUNTER = {
  "main.wren": `import "./counter" for Counter
var counter = Counter.new(1)
counter.value = counter.add(2) * 2
System.print([counter.value, counter.doubled, counter + 1, Counter.make().value, Counter.visit {|text| text + "!" }])
System.print([Fiber.new { Counter.fail() }.try(), counter.later("soon"), Fiber.new { counter.later(null) }.try()])`,
  "counter.wren": `foreign class Counter {
  construct new(start) {}
  foreign value
  foreign value=(value)
  foreign add(amount)
  foreign +(amount)
  foreign later(text)
  foreign static make()
  foreign static visit(block)
  foreign static fail()
  doubled { value * 2 }
}`,
  "counter.foreign.js": `import { setTimeout } from "node:timers/promises";
export class Counter {
  constructor(start) { this.value = start; }
  add(amount) { return this.value + amount; }
  $add(amount) { return this.add(amount); }
  async later(text) { await setTimeout(1); if (text === null) throw new Error("Rejected."); return text; }
  static make() { return new Counter(9); }
  static visit(block) { console.log("visiting"); return block("é"); }
  static fail() { throw new Error("Thrown."); }
}`,
  "package.json": '{ "type": "module" }',
};

describe("Wren calls JavaScript", () => {
  test.each([
    ["run", (project) => project.wren2js(["main.wren"])],
    ["build", (project) => project.wren2js(["build", "main.wren", "-o", "out"]) && project.node(["out/main.js"])],
    [
      "build --bundle",
      (project) =>
        project.wren2js(["build", "main.wren", "--bundle", "--minify", "-o", "out.js"]) && project.node(["out.js"]),
    ],
    ["the loader", (project) => project.link().node(["--import", "wren2js/register", "main.wren"])],
  ])("under %s", (_, launch) => {
    expect(launch(new Project(COUNTER))).toEqual(success("visiting\n[6, 12, 7, 9, é!]\n[Thrown., soon, Rejected.]\n"));
  });

  test("a missing member is reported at build time, with its position", () => {
    const project = new Project({
      ...COUNTER,
      "counter.foreign.js": COUNTER["counter.foreign.js"].replace("static fail", "static fall"),
    });
    const { status, stderr } = project.wren2js(["check", "main.wren"]);
    expect([status, stderr]).toEqual([
      65,
      expect.stringMatching(/no static method 'fail'.*counter\.wren:10:3.*'fall'/s),
    ]);
  });

  test("an abort in a later callback ends the program with Wren's report", () => {
    const project = new Project({
      "main.wren": 'class Host {\n  foreign static later(block)\n}\nHost.later { Fiber.abort("Late.") }',
      "main.foreign.mjs": "export class Host { static later(block) { setTimeout(block, 1); } }",
    });
    const report = { status: 70, stdout: "", stderr: "Late.\n[./main line 4] in later(_) block argument\n" };
    expect(project.wren2js(["main.wren"])).toEqual(report);
    project.wren2js(["build", "main.wren", "-o", "out"]);
    expect(project.node(["out/main.js"])).toEqual(report);
  });

  test("a promise that nothing will settle is an error", () => {
    const project = new Project({
      "main.wren": "class Host {\n  foreign static never()\n}\nHost.never()",
      "main.foreign.mjs": "export class Host { static async never() { await new Promise(() => {}); } }",
    });
    expect(project.wren2js(["main.wren"])).toMatchObject({ status: 70, stderr: expect.stringContaining("promise") });
    project.wren2js(["build", "main.wren", "--bundle", "-o", "app.mjs"]);
    expect(project.node(["app.mjs"])).toEqual(project.wren2js(["main.wren"]));
  });

  test("an abort in a callback keeps its value through foreign code", async () => {
    const source =
      "class Host {\n  foreign static visit(block)\n}\nvar caught = Fiber.new { Host.visit { Fiber.abort(1..2) } }.try().to";
    expect((await variablesOf(source, { Host: { visit: (block) => block() } })).caught).toBe(2);
  });

  test.each([
    "foreign static constructor(code)",
    "foreign static prototype",
    "foreign static call()",
    "foreign static name",
    "foreign valueOf()",
  ])("%s reaches nothing that the host did not write", async (member) => {
    await expect(variablesOf(`class Host {\n  ${member}\n}`, { Host: class {} })).rejects.toThrow(
      /Could not find foreign method/,
    );
  });
});

test("a built entry exports its variables, and its declarations type a consumer", () => {
  const project = new Project({
    "shapes.wren": `class Box {
  construct new(label: String, size: Num = 1) { _label = label }
  label -> String { _label }
  label=(value: String) { _label = value }
  names(extra: List[String]?) -> List[String] { [_label] }
  static find(named: name: String) -> Box? { null }
}
var Limit: Num = 3
var Span: Range = 1..2
var delete = Fn.new {|text: String| -> Num text.count }`,
    "app.mts": `import { Box, Limit, Span, delete as measure } from "./out/shapes.js";
const box: Box = Box.new("a", 2);
box.label = "b";
const names: string[] = box.names(null);
const found: Box | null = Box.find$named("b");
const later: string[] = await box.$async.names([]);
console.log(names, found, later, measure("é") + Limit * Span.from);
export function mistakes() {
  // @ts-expect-error
  Box.new(1);
  // @ts-expect-error
  box.label = 1;
  // @ts-expect-error
  box.missing();
}`,
  });
  expect(project.wren2js(["build", "shapes.wren", "-o", "out", "--dts"])).toEqual(success(""));
  const tsc = [
    `${ROOT}/node_modules/typescript/bin/tsc`,
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "app.mts",
  ];
  expect(project.node(tsc)).toEqual(success(""));
  expect(project.node(["app.mjs"])).toEqual(success("[ 'b' ] null [ 'b' ] 4\n"));
});
