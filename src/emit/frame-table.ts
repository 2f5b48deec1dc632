import type { FrameTable, Rows } from "../../runtime/trace/frames.js";
import type { Origin } from "../lower/builders.js";
import type { Mapping } from "./print.js";

/** It counts from 1. A call over several lines is reported where it ends. */
function columnOf({ source, offset, traceOffset }: Origin, line: number): number {
  return source.positionOf(offset >= 0 && source.lineOf(offset) === line ? offset : traceOffset).column + 1;
}

/** What lets the runtime turn a JavaScript stack into a Wren one, with no source map at hand. Columns make it larger. */
export function frameTableOf(mappings: Iterable<Mapping>, hasColumns = false): FrameTable {
  const rows: Rows = { functions: [], stretches: [] };
  const indexes = new Map<string, number>();
  const indexOf = (module: string, name: string): number => {
    const key = `${module}\n${name}`;
    if (!indexes.has(key)) indexes.set(key, rows.functions.push([module, name]) - 1);
    return indexes.get(key) as number;
  };

  let last: Origin | undefined;
  let lastLine = 0;
  for (const { line, column, origin } of mappings) {
    if (origin?.traceName === undefined) {
      if (last !== undefined) rows.stretches.push([line, column]);
      last = undefined;
      continue;
    }
    const { source, traceName, traceOffset } = origin;
    const wrenLine = source.lineOf(traceOffset);
    const columns = hasColumns ? [columnOf(origin, wrenLine)] : [];
    if (!hasColumns && wrenLine === lastLine && traceName === last?.traceName && source === last.source) continue;
    rows.stretches.push([line, column, indexOf(source.module, traceName), wrenLine, ...(columns as [number?])]);
    last = origin;
    lastLine = wrenLine;
  }
  return JSON.stringify(rows);
}
