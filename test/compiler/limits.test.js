import { describe, expect, test } from "vitest";
import { resolve } from "../../dist/src/analyze/resolve.js";
import { Reporter } from "../../dist/src/diagnostics/diagnostic.js";
import { SourceText } from "../../dist/src/diagnostics/source-text.js";
import { compile, formatDiagnostic } from "../../dist/src/index.js";
import { parseModule } from "../../dist/src/syntax/parse.js";
import { compileOrDiagnose } from "../generator/mutations.js";
import { linesOf } from "../support/run-wren.js";

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each([
  ["200,000 (", "(".repeat(200_000), /nest/],
  ["200,000 [", "[".repeat(200_000), /nest/],
  ["200,000 !", `${"!".repeat(200_000)}true`, /nest|expression/],
  ["50,000 nested blocks", `${"{\n".repeat(50_000)}${"}\n".repeat(50_000)}`, /nest/],
  ["50,000 nested functions", `${"Fn.new { ".repeat(50_000)}1${" }".repeat(50_000)}`, /nest/],
  ["50,000 nested interpolations", `${'"%('.repeat(50_000)}1${')"'.repeat(50_000)}`, /nest/],
  ["50,000 nested conditionals", `${"true ? 1 : ".repeat(50_000)}2`, /nest/],
  ["50,000 nested operands", `${"1 || 1 && 1 == 1 < 1 | 1 + 1 * (".repeat(50_000)}1`, /more than 600 operators/],
  ["a binary file", Uint8Array.from({ length: 1_000_000 }, (_, index) => (index * 37) % 256), /not a text file/],
  ["100,000 bad lines", "var = ;\n".repeat(100_000), /./],
  ["17 MB", " ".repeat(17 * 2 ** 20), /larger than 16 MB/],
])("%s is refused briefly", (_, source, message) => {
  const { code, diagnostics } = compile(source);
  expect(code).toBeUndefined();
  expect(diagnostics[0].message).toMatch(message);
  expect(diagnostics.map(formatDiagnostic).join("").length).toBeLessThan(10_000);
});

describe("large programs run, with output in proportion", () => {
  const branches = numbered(1000, (n) => `if (x == ${n}) {\nSystem.print(${n})\n}`).join(" else ");
  const yielding = `var each = Fn.new {|fn| fn.call() }\nSystem.print(Fiber.new { ${"each.call { Fiber.yield(1) || ".repeat(20)}2${" }".repeat(20)} }.call())`;
  test.each([
    [
      "a sum of 5,000 terms",
      `var x = Num.fromString("1")\nSystem.print(${numbered(5000, () => "x").join(" + ")})`,
      "5000",
    ],
    ["5,000 alternatives", `var x = null\nSystem.print(${numbered(5000, () => "x").join(" || ")} || 1)`, "1"],
    ["1,000 else ifs", `var x = 999\n${branches}`, "999"],
    ["1,000 method calls", `System.print([1]${".toList".repeat(1000)})`, "[1]"],
    ["1,000 pipe stages", `var up = Fn.new {|n| n + 1 }\nSystem.print(0${" |> up".repeat(1000)})`, "1000"],
    ["5,000 interpolations", `System.print("${"%(1)".repeat(5000)}".count)`, "5000"],
    ["a list of 100,000", `System.print([${numbered(100_000, (n) => n)}].count)`, "100000"],
    ["a map of 20,000", `System.print({${numbered(20_000, (n) => `(${n} + 1): 0`)}}.count)`, "20000"],
    ["20 levels of blocks that yield", yielding, "1"],
    ["250 levels of brackets", `System.print(${"[".repeat(250)}${"]".repeat(250)}.count)`, "1"],
    ["250 brackets of a polynomial", `var x = 1\nSystem.print(${"1 + x * (".repeat(250)}1${")".repeat(250)})`, "251"],
    [
      "the same, of unknown operands",
      `var x = [1][0]\nSystem.print(Fn.new { ${"x + x * (".repeat(250)}1${")".repeat(250)} }.call())`,
      "251",
    ],
    ["120 levels of functions", `System.print(${"Fn.new { ".repeat(120)}1${" }.call()".repeat(120)})`, "1"],
  ])("%s", async (_, source, printed) => {
    expect(await linesOf(source)).toEqual([printed]);
    expect(compile(source).code.length).toBeLessThan(60 * source.length);
  });
});

test("a program at the limit of nesting gives valid JavaScript", () => {
  expect(compileOrDiagnose(`${"if (true) ".repeat(250)}1`)).toBe(true);
});

test.each(["missing", "Missing"])("spellings are sought for only the first of thousands of names like %s", (stem) => {
  const declared = numbered(2000, (n) => `var ${stem}a${n} = 1`);
  const source = new SourceText("./main", "main.wren", [...declared, ...numbered(2000, (n) => stem + n)].join("\n"));
  // Advice and editors resolve a module with a reporter that never gives up.
  const hints = [];
  const reporter = Object.assign(new Reporter(source), { error: (_, { hint }) => hints.push(hint) });
  resolve(parseModule(reporter, { extensions: true }), reporter, { coreNames: [] });
  expect(hints).toHaveLength(2000);
  expect(hints.filter((hint) => hint?.includes(`${stem}a`))).toHaveLength(25);
});
