import fc from "fast-check";
import { expect, test } from "vitest";
import { unpack } from "../../dist/runtime/trace/frame-table.js";
import { SourceText } from "../../dist/src/diagnostics/source-text.js";
import { frameTableOf } from "../../dist/src/emit/frame-table.js";
import { Origin } from "../../dist/src/lower/builders.js";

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

test("a packed table gives each position its place", () => {
  const property = fc.property(fc.array(steps, { size: "medium" }), fc.boolean(), (list, hasColumns) => {
    const mappings = mappingsOf(list);
    const stretches = unpack(frameTableOf(mappings, hasColumns));
    const at = ({ line, column }) => stretches.findLast(([l, c]) => l < line || (l === line && c <= column))?.[2];
    expect(mappings.map(at)).toEqual(mappings.map((mapping) => placeOf(mapping, hasColumns)));
  });
  fc.assert(property, { seed: 1 });
});
