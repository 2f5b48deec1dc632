import { BASE, type FrameTable, LAST_ZERO, type PackedTable, ZERO } from "../../runtime/trace/frame-table.js";
import type { SourceText } from "../diagnostics/source-text.js";
import { type Origin, UNMAPPED } from "../lower/builders.js";
import type { Mapping } from "./print.js";

function pack(number: number, zero = LAST_ZERO): string {
  const digit = String.fromCharCode(zero + (number % BASE));
  return number < BASE ? digit : pack(Math.floor(number / BASE), ZERO) + digit;
}

/** The functions that have been met, in that order. */
class Functions {
  readonly modules: [module: string, names: string][] = [];
  private readonly numbers = new Map<SourceText, Map<string, number>>();
  /** By the last use of each, the latest last. 0 stands for code that is not Wren's. */
  private readonly recent = [0];

  /** Makes a function the current one, and gives its number in `places`. */
  enter(origin: Origin | undefined): number {
    const { recent } = this;
    const number = origin?.traceName === undefined ? 0 : this.numberOf(origin.source, origin.traceName);
    const index = number === recent.length ? -1 : recent.lastIndexOf(number);
    const age = index < 0 ? 0 : recent.length - index;
    if (index >= 0) recent.splice(index, 1);
    recent.push(number);
    return age;
  }

  private numberOf(source: SourceText, name: string): number {
    const byName = this.numbers.get(source) ?? new Map<string, number>();
    const known = byName.get(name);
    if (known !== undefined) return known;
    this.numbers.set(source, byName.set(name, this.recent.length));
    const last = this.modules.at(-1);
    if (last?.[0] === source.module) last[1] += `;${name}`;
    else this.modules.push([source.module, name]);
    return this.recent.length;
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
  let [positions, places, wrenColumns] = ["", "", ""];
  const last = { line: 0, column: 0, wrenLine: 0, wrenColumn: 0 };
  let lastOrigin: Origin | undefined;
  for (const { line, column, origin } of mappings) {
    if (origin === lastOrigin) continue;
    const isWren = origin?.traceName !== undefined;
    const isSameFunction =
      origin?.traceName === lastOrigin?.traceName && (!isWren || origin.source === lastOrigin?.source);
    lastOrigin = origin;
    const wrenLine = isWren ? origin.source.lineOf(origin.traceOffset) : last.wrenLine;
    const isSameLine = isSameFunction && wrenLine === last.wrenLine;
    const hasOwnColumn = hasColumns && isWren && !(isSameLine && origin.offset === UNMAPPED);
    const wrenColumn = hasOwnColumn ? columnOf(origin, wrenLine) : last.wrenColumn;
    if (isSameLine && wrenColumn === last.wrenColumn) continue;

    positions += line === last.line ? pack(column - last.column + 1) : pack(0) + pack(line - last.line) + pack(column);
    const step = wrenLine - last.wrenLine;
    places += pack(isSameFunction ? 1 : functions.enter(origin)) + pack(step < 0 ? -2 * step - 1 : 2 * step);
    if (hasColumns) wrenColumns += pack(wrenColumn);
    last.line = line;
    last.column = column;
    last.wrenLine = wrenLine;
    last.wrenColumn = wrenColumn;
  }
  return JSON.stringify([functions.modules, positions, places, wrenColumns] satisfies PackedTable);
}
