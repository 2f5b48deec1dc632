import { join } from "node:path";
import { parse } from "acorn";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unpack } from "../../dist/runtime/trace/frame-table.js";
import { SourceText } from "../../dist/src/diagnostics/source-text.js";
import { frameTableOf } from "../../dist/src/emit/frame-table.js";
import { loosenMappings } from "../../dist/src/emit/loose-mappings.js";
import { SourceFiles } from "../../dist/src/integrations/source-files.js";
import { Origin } from "../../dist/src/lower/builders.js";
import { ModuleGraph } from "../../dist/src/program/graph.js";
import { ScriptProgram } from "../../dist/src/program/script-program.js";
import { ROOT } from "../support/command-line.js";

const LINE = `${"x".repeat(39)}\n`;
const SOURCES = ["./a", 'b "c"; d'].map((name) => new SourceText(name, name, LINE.repeat(2000)));

const origins = fc
  .tuple(fc.constantFrom(...SOURCES), fc.nat(79_999), fc.constantFrom("(script)", "|(_)", "f(_,_)", undefined))
  .map(([source, offset, name]) => new Origin(source, offset, offset, name));
const steps = fc.record({ lines: fc.constantFrom(0, 0, 1, 40), columns: fc.nat(100_000), origin: fc.option(origins) });

function mappingsOf(list) {
  let [line, column] = [1, 0];
  return list.map(({ lines, columns, origin }) => {
    line += lines;
    column = lines > 0 ? columns : column + columns + 1;
    return { line, column, origin: origin ?? undefined };
  });
}

function placeOf({ origin }, hasColumns) {
  if (origin?.traceName === undefined) return undefined;
  const { line, column } = origin.source.positionOf(origin.offset);
  return { module: origin.source.module, name: origin.traceName, line, column: hasColumns ? column + 1 : undefined };
}

function placeAt(stretches, { line, column }) {
  return stretches.findLast(([l, c]) => l < line || (l === line && c <= column))?.[2];
}

test("a packed table gives each position its place", () => {
  const property = fc.property(fc.array(steps, { size: "medium" }), fc.boolean(), (list, hasColumns) => {
    const mappings = mappingsOf(list);
    const stretches = unpack(frameTableOf(mappings, hasColumns));
    const at = (position) => placeAt(stretches, position);
    expect(mappings.map(at)).toEqual(mappings.map((mapping) => placeOf(mapping, hasColumns)));
  });
  fc.assert(property, { seed: 1 });
});

/** Where engines point for a node that can be on a stack. */
function stopsOf(node) {
  if (node.type === "NewExpression") return [node.loc.start];
  if (node.type === "CallExpression") return [(node.callee.property ?? node.callee).loc.start, node.callee.loc.end];
  return node.operator === "+" && node.left ? [{ ...node.left.loc.end, column: node.left.loc.end.column + 1 }] : [];
}

test("a loosened table is smaller, and gives every call its line", () => {
  const files = new SourceFiles(ROOT);
  const graph = new ModuleGraph([files.readEntry(join(ROOT, "examples", "queens.wren"))], files.read, {});
  const program = new ScriptProgram(() => graph, { optimize: false });
  let script;
  program.scriptsOf(program.outline.entry).body((emitted) => {
    script = emitted;
  });
  const stops = [];
  JSON.stringify(parse(script.code, { ecmaVersion: "latest", locations: true }), (_, node) => {
    if (node?.type) stops.push(...stopsOf(node));
    return node;
  });
  const [exact, loose] = [script.mappings, loosenMappings(script.code, script.mappings)].map((each) =>
    unpack(frameTableOf(each)),
  );
  expect(stops.length).toBeGreaterThan(100);
  expect(loose.length).toBeLessThan(exact.length);
  expect(stops.map((stop) => placeAt(loose, stop))).toEqual(stops.map((stop) => placeAt(exact, stop)));
});
