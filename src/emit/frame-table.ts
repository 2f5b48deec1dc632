import type { FrameTable, PackedRows } from "../../runtime/trace/frames.js";
import type { SourceText } from "../diagnostics/source-text.js";
import { type Origin, UNMAPPED } from "../lower/builders.js";
import type { Mapping } from "./print.js";

/** Numbers each function from 1. */
class Functions {
  readonly list: PackedRows[0] = [];
  private readonly numbers = new Map<SourceText, Map<string, number>>();

  numberOf(source: SourceText, name: string): number {
    const byName = this.numbers.get(source) ?? new Map<string, number>();
    if (byName.size === 0) this.numbers.set(source, byName);
    if (!byName.has(name)) byName.set(name, this.list.push([source.module, name]));
    return byName.get(name) as number;
  }
}

/** It counts from 1. A call over several lines is reported where it ends. */
function columnOf({ source, offset, traceOffset }: Origin, line: number): number {
  const start = source.positionOf(offset === UNMAPPED ? traceOffset : offset);
  return (start.line === line ? start : source.positionOf(traceOffset)).column + 1;
}

/** What lets the runtime turn a JavaScript stack into a Wren one, with no source map at hand. Columns make it larger. */
export function frameTableOf(mappings: Iterable<Mapping>, hasColumns = false): FrameTable {
  const functions = new Functions();
  const steps: number[] = [];
  const wrenColumns: number[] = [];
  const last = { line: 0, column: 0, number: 0, wrenLine: 0, wrenColumn: 0 };
  let lastOrigin: Origin | undefined;
  for (const { line, column, origin } of mappings) {
    if (origin === lastOrigin) continue;
    let { number, wrenLine, wrenColumn } = last;
    if (origin?.traceName === undefined) number = 0;
    else {
      const { source, traceName, traceOffset } = origin;
      if (traceName !== lastOrigin?.traceName || source !== lastOrigin.source) {
        number = functions.numberOf(source, traceName);
      }
      wrenLine = source.lineOf(traceOffset);
      const addsNothing = origin.offset === UNMAPPED && number === last.number && wrenLine === last.wrenLine;
      if (hasColumns && !addsNothing) wrenColumn = columnOf(origin, wrenLine);
    }
    lastOrigin = origin;
    if (number === last.number && wrenLine === last.wrenLine && wrenColumn === last.wrenColumn) continue;
    if (hasColumns) wrenColumns.push(wrenColumn);
    const columnStep = line === last.line ? column - last.column : column;
    steps.push(line - last.line, columnStep, number - last.number, wrenLine - last.wrenLine);
    last.line = line;
    last.column = column;
    last.number = number;
    last.wrenLine = wrenLine;
    last.wrenColumn = wrenColumn;
  }
  return JSON.stringify([functions.list, steps, wrenColumns] satisfies PackedRows);
}
