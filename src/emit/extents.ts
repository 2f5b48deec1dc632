// A tool such as c8 takes a block or a method that did not run back to the source by where it starts and where it
// ends. With no mapping at its `}`, it finds nothing, and reports that every line ran.
import type * as js from "estree";
import type { SourceText } from "../diagnostics/source-text.js";
import { Origin, UNMAPPED } from "../lower/builders.js";
import type { Mapping, Printout } from "./printout.js";

/** c8 counts a line only in a range that holds all of it. */
export function withIndent({ bytes }: SourceText, offset: number): number {
  let start = offset;
  while (bytes[start - 1] === " " || bytes[start - 1] === "\t") start--;
  return start === 0 || bytes[start - 1] === "\n" ? start : offset;
}

/** It stands for the same place in a trace, so the frame table does not grow. */
const movedTo = ({ source, traceOffset, traceName }: Origin, offset: number): Origin =>
  new Origin(source, offset, traceOffset, traceName);

function mapClosingBrace(mappings: Mapping[], out: Printout, offset: number): void {
  const last = mappings.at(-1)?.origin;
  if (last) mappings.push({ line: out.lineNumber, column: out.line.length - 1, origin: movedTo(last, offset) });
}

/** For a block that has just been printed, whose mappings start at `first`. It ends where the last of them does. */
export function mapBlockEnd(mappings: Mapping[], first: number, out: Printout): void {
  let end = UNMAPPED;
  for (let index = first; index < mappings.length; index++) end = Math.max(end, mappings[index]?.origin?.offset ?? end);
  if (end !== UNMAPPED) mapClosingBrace(mappings, out, end);
}

/** Likewise for a method. Its `range` is its place in the source. One that the compiler has added has none. */
export function mapMethod({ range }: js.MethodDefinition, mappings: Mapping[], first: number, out: Printout): void {
  const last = mappings.at(-1);
  if (last?.line === out.lineNumber && last.column === out.line.length - 1) mappings.pop();
  const name = mappings[first];
  if (range === undefined || name?.origin === undefined) return;
  name.origin = movedTo(name.origin, withIndent(name.origin.source, range[0]));
  mapClosingBrace(mappings, out, range[1] - 1);
}
