import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { format } from "../../dist/src/format/format.js";
import { meansTheSame } from "../../dist/src/format/meaning.js";
import plugin from "../../dist/src/format/prettier.js";
import { parse } from "../../dist/src/index.js";
import { readSyntax, sourceOf } from "../../dist/src/tooling/index.js";
import { generateProgram } from "../generator/programs.js";
import { ROOT } from "../support/command-line.js";
import { linesOf, runWren } from "../support/run-wren.js";
import { scramble } from "./scramble.js";

const tidy = (text) => format(text, "main.wren");
const read = (path) => readFileSync(join(ROOT, "test", path), "utf8");
const LONG = "aNameThatIsLongEnoughToMatter";

test("the style", async () => {
  await expect(tidy(read("format/messy.wren"))).toMatchFileSnapshot("tidy.wren");
});

test.each([
  ["an empty file", "", ""],
  ["blank lines alone", "\n \n", ""],
  ["a missing final newline", "a // b", "a // b\n"],
  ["CRLF", 'if (a) {\r\nx.b("""\r\n c\r\n""") // d\r\n}', 'if (a) {\r\n  x.b("""\r\n c\r\n""") // d\r\n}\r\n'],
  ["CR", "// a\rb\r", "// a\rb\r"],
  ["a byte-order mark", "\ufeffvar  a", "\ufeffvar a\n"],
  ["a block that gives no value", "Fn.new {\n1\n}", "Fn.new {\n  1\n}\n"],
  ["a long block that gives one", `a.b {|x| x.c(${LONG}, ${LONG}, ${LONG}) }\n`, "same"],
  ["a long body without braces", `if (${LONG} && ${LONG}) a.b(${LONG}, ${LONG})\n`, "same"],
  ["parentheses", "((a)) + (b * c)\n", "same"],
  ["a dot that may not lead", "[1].\n  count\nthis.\n  a\n", "same"],
  ["values for a pipe", `(${LONG}, ${LONG}, ${LONG}) |> f`, `(${LONG}, ${LONG}, ${LONG})\n  |> f\n`],
  ["several values for a setter", "a.b=(1,c:2)\na[]=( )", "a.b = (1, c: 2)\na[] = ()\n"],
  ["hints", "var a:Map[ String,Ring[-1..2]? ]?", "var a: Map[String, Ring[-1..2]?]?\n"],
  ["a label with a hint", "class A {\na(x::Num,y:=1){}\n}", "class A {\n  a(x:: Num, y: = 1) {}\n}\n"],
  ["wide characters", `a.b("${"é".repeat(35)}", "${"é".repeat(34)}")\n`, "same"],
])("%s", (_, source, expected) => {
  expect(tidy(source)).toBe(expected === "same" ? source : expected);
});

test("an assertion keeps the text that its message quotes", async () => {
  const source = "System.print(Fiber.new { assert(1>2) }.try())\nSystem.print(Fiber.new { 1>2|>assert() }.try())";
  expect(await linesOf(tidy(source))).toEqual(["Assertion failed: 1>2", "Assertion failed: 1>2"]);
});

test("long chains and deep nesting", () => {
  const source = `var a = 1${" + b".repeat(5000)}\na${".b()".repeat(5000)}\n${"[".repeat(250)}${"]".repeat(250)}\n`;
  expect(tidy(source).replace(/\s/g, "")).toBe(source.replace(/\s/g, ""));
});

test.each([
  ["a block's value", "a.b { 1 }", "a.b {\n1\n}"],
  ["grouping", "(a + b) * c", "a + b * c"],
  ["a quoted condition", "assert(a>b)", "assert(a > b)"],
  ["a comment", "a // b", "a"],
  ["the syntax", "a", "a\n)"],
])("the check before writing sees a change to %s", (_, ...texts) => {
  const [before, after] = texts.map((text) => readSyntax(sourceOf(text, "main.wren")));
  expect([meansTheSame(before, before), meansTheSame(before, after)]).toEqual([true, false]);
});

/** Only a dot or a pipe may move, past a comment. `format` itself throws if the tree or a comment changes. */
function expectOnlyLayoutChanges(source) {
  const once = tidy(source);
  expect(once.replace(/\s|\.|\|>/g, "")).toBe(source.replace(/\s|\.|\|>/g, ""));
  expect(tidy(once)).toBe(once);
  return once;
}

test.each(readdirSync(join(ROOT, "test/programs/extensions")))("comments anywhere in %s", (name) => {
  const source = read(`programs/extensions/${name}`);
  for (let seed = 1; seed <= 4; seed++) expectOnlyLayoutChanges(scramble(source, seed, 60));
});

test.each([1, 2, 3, 4, 5])("generated program %i stays plain Wren, and prints the same", async (seed) => {
  const sources = generateProgram(seed);
  const formatted = Object.entries(sources).map(([name, source]) => [name, expectOnlyLayoutChanges(source)]);
  for (const [, text] of formatted) expect(parse(text, { extensions: false }).diagnostics).toEqual([]);
  const outputOf = async (texts) =>
    (await runWren(texts.main, { modules: (name) => texts[name.slice("./".length)] })).output;
  expect(await outputOf(sources)).not.toBe("");
  expect(await outputOf(Object.fromEntries(formatted))).toEqual(await outputOf(sources));
});

describe("the Prettier plugin", () => {
  const run = (source, options) => prettier.format(source, { filepath: "a.wren", plugins: [plugin], ...options });

  test("agrees with fmt", async () => {
    expect(await run(read("format/messy.wren"))).toBe(read("format/tidy.wren"));
    expect(await run("if (a) {\r\nb\r\n}")).toBe("if (a) {\r\n  b\r\n}\r\n");
  });

  test("takes Prettier's options", async () => {
    expect(await run("a.b(one, two)\r\n", { printWidth: 9, useTabs: true, endOfLine: "lf" })).toBe(
      "a.b(\n\tone,\n\ttwo\n)\n",
    );
  });

  test.each([
    ["a.b( )\n", "a.b( )\n"],
    ["a.b( )\n// @format\n", "a.b( )\n// @format\n"],
    ["// @format\na.b( )\n", "// @format\na.b()\n"],
    ["#!/bin/wren\n/** @prettier */\na.b( )\n", "#!/bin/wren\n/** @prettier */\na.b()\n"],
  ])("with requirePragma, %j becomes %j", async (source, expected) => {
    expect(await run(source, { requirePragma: true })).toBe(expected);
  });

  test("inserts a pragma once, and obeys one that forbids formatting", async () => {
    const marked = await run("#!/bin/wren\na.b( )\n", { insertPragma: true });
    expect(marked).toBe("#!/bin/wren\n// @format\na.b()\n");
    expect(await run(marked, { insertPragma: true })).toBe(marked);
    expect(await run("// @noformat\na.b( )\n", { checkIgnorePragma: true })).toBe("// @noformat\na.b( )\n");
  });

  test("reports a syntax error at its place", async () => {
    await expect(run("a\nvar = 1")).rejects.toThrow("Expect variable name. (2:5)");
  });
});
