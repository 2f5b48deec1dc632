import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import { SourceMapConsumer } from "source-map";
import { describe, expect, test } from "vitest";
import { findBreaks } from "../../dist/src/emit/line-breaks.js";
import { compile } from "../../dist/src/index.js";
import { SourceFiles } from "../../dist/src/integrations/source-files.js";
import { EsProgram } from "../../dist/src/program/es-program.js";
import { ModuleGraph } from "../../dist/src/program/graph.js";
import { ROOT } from "../support/command-line.js";
import { runWren } from "../support/run-wren.js";

const examples = ["examples", "benchmarks/applications"].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((path) => path.endsWith(".wren") && !path.includes("node_modules"))
    .map((path) => join(folder, path)),
);
const specifiers = { runtime: (part) => part, module: ({ source }) => source.module, foreign: (path) => path };

function longLinesOfFunctions(code) {
  const functions = code.match(/^function.*?^}$/gms);
  return functions.flatMap((text) => text.split("\n")).filter((line) => line.length > 160);
}

describe.each([
  ["built", false],
  ["as the loader compiles it", true],
])("%s", (_, isApart) => {
  test.each(examples)("%s has no line over 160 columns in a function", (path) => {
    const files = new SourceFiles(ROOT);
    const program = new EsProgram(new ModuleGraph([files.readAt(join(ROOT, path))], files.read, {}), { isApart });
    expect(program.units).not.toEqual([]);
    for (const unit of program.units) {
      expect(longLinesOfFunctions(program.emit(unit, { specifiers, starts: false, frames: false }).code)).toEqual([]);
    }
  });
});

describe("a broken line", () => {
  const names = Array.from({ length: 60 }, (_, index) => `value${index}`);
  const texts = names.map((name) => `"${name}, \\" ? ( : "`);
  const source = `${names.map((name) => `var ${name} = 1`).join("\n")}
System.print([${texts.join(", ")}].join().count)
var all = [\n${names.join(",\n")},\n value0.missing]`;

  test("keeps its strings whole, and its frames", async () => {
    const { output, failure } = await runWren(source);
    expect(output).toBe(`${texts.join("").length - 3 * texts.length}\n`);
    expect(failure.frames).toMatchObject([{ line: 123 }]);
  });

  test("continues a string that is too long for any line", async () => {
    const text = 'two words\\n\\\\\\"é😀<a'.repeat(40);
    const printing = `System.write("${text}")`;
    expect(longLinesOfFunctions(compile(printing).code)).toEqual([]);
    expect((await runWren(printing)).output).toBe(JSON.parse(`"${text}"`));
  });

  test("keeps its mappings", async () => {
    const { code, map } = compile(source);
    expect(longLinesOfFunctions(code)).toEqual([]);
    const [lines, wrenLines] = [code.split("\n"), source.split("\n")];
    const pairs = [];
    await SourceMapConsumer.with(map, null, (consumer) =>
      consumer.eachMapping(({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
        const [name] = /^missing/.exec(wrenLines[originalLine - 1]?.slice(originalColumn)) ?? [];
        if (name) pairs.push(lines[generatedLine - 1].slice(generatedColumn));
      }),
    );
    expect(pairs).toContainEqual(expect.stringMatching(/^\$get_missing/));
  });

  test("is the same JavaScript", () => {
    const operands = names.map((name) => `(${name}++ - -1 < f() ? [a, b] : x => ++y)`);
    const line = `function* f() { return yield (${operands.join(" && ")}) || g(${operands.join(", ")}); }`;
    const starts = [0, ...findBreaks(line).map(({ at }) => at)];
    const broken = starts.map((at, index) => line.slice(at, starts[index + 1])).join("\n");
    const shapeOf = (code) =>
      JSON.stringify(parse(code, { ecmaVersion: "latest" }), (key, value) => (/^(start|end)$/.test(key) ? 0 : value));
    expect(starts.length).toBeGreaterThan(30);
    expect(shapeOf(broken)).toBe(shapeOf(line));
  });
});
