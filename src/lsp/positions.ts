// The compiler counts UTF-8 bytes, and the protocol counts lines and UTF-16 code units.
import type { Position, Range } from "vscode-languageserver";
import { decodeText, type Extent, encodeText, type Module, type Span } from "../tooling/index.js";

export function offsetOf({ source }: Module, { line, character }: Position): number {
  let start = 0;
  for (let skipped = 0; skipped < line; skipped++) {
    start = source.bytes.indexOf("\n", start) + 1;
    if (start === 0) return source.bytes.length;
  }
  const text = decodeText(source.lineBytes(Math.max(0, line) + 1)).replace(/\r$/, "");
  return start + encodeText(text.slice(0, character)).length;
}

export function rangeOf({ source }: Module, { start, end }: Span): Range {
  const positionOf = (offset: number): Position => {
    const { line, column } = source.positionOf(offset);
    return { line: line - 1, character: column };
  };
  return { start: positionOf(start), end: positionOf(end) };
}

export function rangeOfExtent({ line, column, endLine, endColumn }: Extent): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}

export function textOf({ source }: Module, { start, end }: Span): string {
  return decodeText(source.bytes.slice(start, end));
}
