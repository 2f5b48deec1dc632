import { decodeText } from "../../runtime/core/utf8.js";
import type { Message } from "./catalogue.js";
import { MAX_ERRORS } from "./limits.js";
import type { SourceText, Span } from "./source-text.js";

export type { Message };

/** A stretch of a source. Lines and columns count from 1, and columns are in UTF-16 code units. */
export interface Extent {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** A change that mends a problem, and that an editor can make unaided. */
export interface Fix {
  title: string;
  /** Each puts its text in the place of its extent. They do not overlap. */
  edits: (Extent & { text: string })[];
}

/** A problem in a Wren source. */
export interface Diagnostic extends Extent {
  severity: "error" | "warning";
  message: string;
  /** The kind of problem, which the manual lists. A comment can silence a warning by it. */
  code?: string;
  /** What to write instead, where that helps. It may have several lines. */
  hint?: string;
  fix?: Fix;
  /** The first line of the report, in the interpreter's format: `[./main line 3] Error at 'x': …`. */
  headline: string;
  module: string;
  file: string;
  /** The text of the line on which the problem starts. */
  sourceLine: string;
}

export interface Placement {
  /** What the headline says that the problem is at. It is the text of the span unless given; null leaves it out. */
  at?: string | null;
  /** Where the interpreter would be on finding the problem, which decides the line in the headline. */
  foundAt?: number;
}

const MAX_QUOTED = 64;

/** Thrown to give up on a source, when more errors would tell nothing more. */
export class TooManyErrors extends Error {}

function describeSpan({ bytes }: SourceText, { start, end }: Span): string {
  if (start >= bytes.length) return "end of file";
  if (bytes[start] === "\n") return "newline";
  const [firstLine = ""] = bytes.slice(start, Math.min(end, start + MAX_QUOTED)).split(/\r?\n/);
  return `'${decodeText(firstLine)}${firstLine.length < end - start ? "..." : ""}'`;
}

export function extentOf(source: SourceText, span: Span): Extent {
  const start = source.positionOf(span.start);
  const end = source.positionOf(span.end);
  return { line: start.line, column: start.column + 1, endLine: end.line, endColumn: end.column + 1 };
}

/** Collects the diagnostics of one source. */
export class Reporter {
  errorCount = 0;
  private readonly found: Diagnostic[] = [];

  constructor(readonly source: SourceText) {}

  /** In source order. */
  get diagnostics(): Diagnostic[] {
    return this.found.toSorted((left, right) => left.line - right.line || left.column - right.column);
  }

  error(span: Span, message: Message, placement: Placement = {}): void {
    if (this.add(this.describe("error", span, message, placement))) this.errorCount++;
    if (this.errorCount >= MAX_ERRORS) throw new TooManyErrors();
  }

  /** A second syntax error on a line is almost always a result of the first, so it is dropped. */
  syntaxError(span: Span, message: Message, placement?: Placement): void {
    const line = this.source.lineOf(span.start);
    if (!this.found.some((known) => known.line === line)) this.error(span, message, placement);
  }

  describe(severity: Diagnostic["severity"], span: Span, entry: Message, placement: Placement = {}): Diagnostic {
    const { source } = this;
    const { code, message, hint } = entry;
    const { at = describeSpan(source, span), foundAt = Math.max(span.start, span.end - 1) } = placement;
    const extent = extentOf(source, span);
    const label = (severity === "error" ? "Error" : "Warning") + (at === null ? "" : ` at ${at}`);
    return {
      severity,
      code,
      message,
      ...(hint === undefined ? {} : { hint }),
      headline: `[${source.module} line ${source.lineOf(foundAt)}] ${label}: ${message}`,
      module: source.module,
      file: source.file,
      ...extent,
      sourceLine: decodeText(source.lineBytes(extent.line)).replace(/\r$/, ""),
    };
  }

  /** Desugaring copies some expressions, and each copy would report the same problem. */
  private add(diagnostic: Diagnostic): boolean {
    const isNew = !this.found.some(
      (known) => known.headline === diagnostic.headline && known.column === diagnostic.column,
    );
    if (isNew) this.found.push(diagnostic);
    return isNew;
  }
}

/** Only notes where the errors are, and so never gives up over their number. */
export class QuietReporter extends Reporter {
  readonly offsets: number[] = [];

  override error({ start }: Span): void {
    this.errorCount = this.offsets.push(start);
  }
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}
