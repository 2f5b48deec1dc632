import type { FrameTable, Rows } from "../../runtime/trace/frames.js";
import type { SourceText } from "../diagnostics/source-text.js";
import type { Origin } from "../lower/builders.js";
import type { Mapping } from "./print.js";

/** A position in generated code. One with no source is where code that is not Wren's starts. */
export interface SourcedMapping {
  line: number;
  column: number;
  from?: { source: SourceText; origin: Origin };
}

export function withSource(mappings: readonly Mapping[], source: SourceText): SourcedMapping[] {
  return mappings.map(({ line, column, origin }) => ({ line, column, from: { source, origin } }));
}

/** What lets the runtime turn a JavaScript stack into a Wren one, with no source map at hand. */
export function frameTableOf(mappings: Iterable<SourcedMapping>): FrameTable {
  const rows: Rows = { functions: [], stretches: [] };
  const indexes = new Map<string, number>();
  const indexOf = (module: string, name: string): number => {
    const index = indexes.get(`${module}\n${name}`) ?? rows.functions.push([module, name]) - 1;
    indexes.set(`${module}\n${name}`, index);
    return index;
  };

  for (const { line, column, from } of mappings) {
    const name = from?.origin.traceName;
    const index = from && name !== undefined ? indexOf(from.source.module, name) : undefined;
    const wrenLine = index === undefined ? undefined : from?.source.lineOf(from.origin.traceOffset);
    const [, , lastIndex, lastLine] = rows.stretches.at(-1) ?? [];
    if (index === lastIndex && wrenLine === lastLine) continue;
    rows.stretches.push(index === undefined ? [line, column] : [line, column, index, wrenLine]);
  }
  return JSON.stringify(rows);
}
