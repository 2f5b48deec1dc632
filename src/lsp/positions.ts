// The compiler counts UTF-8 bytes, and ends a line at LF. The protocol counts UTF-16 code units, and a lone CR too
// ends its lines.
import type { Position, Range } from "vscode-languageserver";
import { decodeText, type Extent, encodeText, type Module, type SourceText, type Span } from "../tooling/index.js";

type Place = ReturnType<SourceText["positionOf"]>;

const loneReturns = new WeakMap<SourceText, Place[]>();

function loneReturnsIn(source: SourceText): Place[] {
  const found =
    loneReturns.get(source) ?? [...source.bytes.matchAll(/\r(?!\n)/g)].map(({ index }) => source.positionOf(index));
  loneReturns.set(source, found);
  return found;
}

function toPosition(source: SourceText, { line, column }: Place): Position {
  const before = loneReturnsIn(source).filter((at) => at.line < line || (at.line === line && at.column < column));
  const last = before.at(-1);
  return { line: line - 1 + before.length, character: last?.line === line ? column - last.column - 1 : column };
}

export function offsetOf({ source: { bytes } }: Module, { line, character }: Position): number {
  const lineEnds = /\r\n?|\n/g;
  for (let skipped = 0; skipped < line; skipped++) if (!lineEnds.test(bytes)) return bytes.length;
  const start = lineEnds.lastIndex;
  const text = decodeText(bytes.slice(start, lineEnds.exec(bytes)?.index));
  return start + encodeText(text.slice(0, character)).length;
}

export function rangeOf({ source }: Module, { start, end }: Span): Range {
  return { start: toPosition(source, source.positionOf(start)), end: toPosition(source, source.positionOf(end)) };
}

export function rangeOfExtent({ source }: Module, { line, column, endLine, endColumn }: Extent): Range {
  return {
    start: toPosition(source, { line, column: column - 1 }),
    end: toPosition(source, { line: endLine, column: endColumn - 1 }),
  };
}

export function textOf({ source }: Module, { start, end }: Span): string {
  return decodeText(source.bytes.slice(start, end));
}
