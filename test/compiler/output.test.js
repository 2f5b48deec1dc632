import { SourceMapConsumer } from "source-map";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/src/index.js";
import { linesOf, runWren } from "../support/run-wren.js";

/** The module's function, without the imports before it and the frame table after it. */
const bodyIn = (code) => /^function\*? main\$body.*?^}$/ms.exec(code)[0];
const bodyOf = (source, options) => bodyIn(compile(source, options).code);

describe("sugar costs nothing", () => {
  const start = "var f = Fn.new {|a, b| a }\n";
  test.each([
    ["1 |> f(2)", "f.call(1, 2)"],
    ["(1, 2) |> f", "f.call(1, 2)"],
    ["f.arity |> System.print(_)", "System.print(f.arity)"],
    ["var n: Num = Fn.new {|a: List[Num]| -> Num 1 }", "var n = Fn.new {|a| 1 }"],
  ])("%s", (sugar, plain) => {
    expect(bodyOf(start + sugar)).toBe(bodyOf(start + plain));
  });

  test("a labelled call differs only in its name", () => {
    expect(bodyOf("Num.point(x: 1, y: 2)")).toBe(bodyOf("Num.point(1, 2)").replaceAll("point_2", () => "point$x$y"));
  });
});

describe("only code that may pause is tested, or gets a generator", () => {
  const PAUSING = /=== null|function\*|\$stack/;
  const loop = "class Hot {\n static work(n) {\n for (i in 0...n) n = n + i\n return n\n }\n}\n";
  test.each([
    ["under try", `${loop}Fiber.new { Hot.work(9) }.try()`],
    ["beside input", `import "io" for Stdin\n${loop}Hot.work(Stdin.readLine().count)`],
    ["beside a Meta that compiles nothing", `import "meta" for Meta\n${loop}Hot.work(9)`],
  ])("not %s", (_, source) => {
    expect(bodyOf(source)).not.toMatch(PAUSING);
  });

  test("a fiber that yields in a loop is held by a generator", () => {
    expect(bodyOf("Fiber.new {\n for (step in 1..3) Fiber.yield(step)\n}.call()")).toContain("function* fiber$steps");
  });

  test("not what a yielding fiber merely calls", () => {
    const body = bodyOf(`${loop}Fiber.new { System.print(Fiber.yield(Hot.work(9))) }.call()`);
    expect(body).toContain("function $block");
    expect(/work_1\(n\) \{.*?^ {4}}/ms.exec(body)[0]).not.toMatch(PAUSING);
  });

  test("a recursive method, but not its caller", () => {
    const body = bodyOf(
      "class A {\n static down(n) { n < 1 ? 0 : 1 + down(n - 1) }\n static top { down(9) }\n}\nA.top",
    );
    expect(body).toContain("$pause(A$static.prototype.down_1");
    expect(body.match(/\$pause\(/g)).toHaveLength(1);
  });
});

test("the code of a function grows in step with its variables and its pauses", () => {
  const times = (count, lineFor) => Array.from({ length: count }, (_, index) => lineFor(index)).join("\n");
  const sizeFor = (scale) =>
    bodyOf(`Fiber.new {
${times(24 * scale, (index) => `var v${index} = Fiber.yield()`)}
${times(200 * scale, (index) => `Fiber.yield(v${index % (24 * scale)})`)}
}.call()`).length;
  expect(sizeFor(10) / sizeFor(1)).toBeLessThan(11);
});

test("a program that imports js tests only the calls that may pause", () => {
  const body = bodyOf(`import "js" for Date
class Game {
  construct new() {}
  time { Date.now() }
  static show(game) { game.time }
}
Game.show(Game.new())`);
  expect(body).not.toMatch(/=== null|\$stack/);
});

describe("assert modes", () => {
  const source = 'System.print(Fiber.new { [assert(System.write("checked ") && false, "failed")] }.try())';
  test.each([
    ["on", "checked failed"],
    ["evaluate", "checked [false]"],
    ["off", "[null]"],
  ])("%s", async (assert, line) => {
    expect(await linesOf(source, { assert })).toEqual([line]);
    expect(bodyOf(source, { assert }).includes("checked")).toBe(assert !== "off");
  });
});

test("each marker in the output maps back to its line and column", async () => {
  const source = `class Shape {
\tarea(width) { ["é🐦", width.marker1, width |> System.marker2(_)] }
  scale(by = Num.marker3) { assert(by.marker4) }
}
var fiber = Fiber.new { Fiber.yield("%(Shape.marker5)") }`;
  const { code, map } = compile(source);
  const consumer = await new SourceMapConsumer(map);
  const traced = new Set();
  for (const [index, text] of code.split("\n").entries()) {
    for (const { 1: marker, index: column } of text.matchAll(/(?<=\.)(?:\$get_)?(marker\d)(?=_1|\()/g)) {
      const original = consumer.originalPositionFor({ line: index + 1, column });
      expect(source.split("\n")[original.line - 1].slice(original.column)).toMatch(new RegExp(`^${marker}`));
      traced.add(marker);
    }
  }
  expect(traced.size).toBe(5);
});

test("no text can break out of the generated code", async () => {
  const hostile = `</script><!-- */ \` \${x} \u2028 \\ ' \n`;
  const literal = `"""${hostile}."""`;
  const source = `#!note = ${literal}\nclass A {}\nSystem.print([${literal}, A.attributes.self[null]["note"][0]])\nassert(false && ${literal})`;
  const name = `./${hostile}`;
  expect(compile(source, { name }).code).not.toMatch(/<\/script|<!--|\u2028/);
  const { output, failure } = await runWren(source, { name });
  expect(output).toBe(`[${hostile}., ${hostile}.]\n`);
  expect(failure.frames).toMatchObject([{ name: "(script)" }]);
});
