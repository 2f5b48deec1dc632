import * as astring from "astring";
import type * as js from "estree";
import { type Origin, UNMAPPED } from "../lower/builders.js";
import { findBreaks, MAX_COLUMNS } from "./line-breaks.js";

/** From this position in the JavaScript on, the code comes from `origin`. Lines count from 1, columns from 0. */
export interface Mapping {
  line: number;
  column: number;
  /** There is none where code that is not Wren's starts. */
  origin: Origin | undefined;
}

export type Generator = Record<js.Node["type"], (node: js.Node, out: Printout) => void>;

/** The package exports it, though its types do not say so. */
const EXPRESSIONS_PRECEDENCE = (astring as unknown as { EXPRESSIONS_PRECEDENCE: object }).EXPRESSIONS_PRECEDENCE;
const LINES_PER_CHUNK = 64;

/** Stands in for astring's state. It collects the code a line at a time, so a column is only a length. */
export class Printout {
  readonly expressionsPrecedence = EXPRESSIONS_PRECEDENCE;
  readonly indent = "  ";
  readonly lineEnd = "\n";
  readonly writeComments = false;
  indentLevel = 0;
  line = "";
  lineNumber = 1;
  /** Lines are joined now and then, or all of their short pieces would stay alive until the end. */
  private lines: string[] = [];
  private chunks = "";
  private mappedColumn = -1;

  constructor(
    readonly generator: Generator,
    readonly mappings: Mapping[] | undefined,
    private readonly breaksLines: boolean,
  ) {}

  /** The mappings, if they are for a file that other tools will read. */
  get mappingsOfFile(): Mapping[] | undefined {
    return this.breaksLines ? this.mappings : undefined;
  }

  write(text: string, node?: js.Node): void {
    if (node?.loc) this.map(node);
    if (text.charCodeAt(text.length - 1) !== 10) this.line += text;
    else {
      this.line += text.slice(0, -1);
      this.startLine("");
    }
  }

  /** Says that a node which has a location starts here. */
  map({ loc }: js.Node): void {
    this.mapTo(loc as unknown as Origin);
  }

  /** A statement with no location is the compiler's own, which a debugger should step past. */
  mapStatement(node: js.Node): void {
    const last = this.mappings?.at(-1)?.origin;
    if (node.loc) this.map(node);
    else if (last !== undefined && last.offset !== UNMAPPED) this.mapTo(last.unmapped());
  }

  private mapTo(origin: Origin): void {
    const { mappings } = this;
    if (mappings === undefined) return;
    const column = this.line.length;
    // A statement and its first name start at one position, where the name says more.
    if (column === this.mappedColumn) mappings.pop();
    mappings.push({ line: this.lineNumber, column, origin });
    this.mappedColumn = column;
  }

  startLine(indentation: string): void {
    // Outside a function there are only imports, exports and the frame table, which nobody steps through.
    if (this.breaksLines && this.line.length > MAX_COLUMNS && this.indentLevel > 0) this.breakLine();
    if (this.lines.push(this.line) >= LINES_PER_CHUNK) {
      this.chunks += `${this.lines.join("\n")}\n`;
      this.lines = [];
    }
    this.line = indentation;
    this.lineNumber++;
    this.mappedColumn = -1;
  }

  toString(): string {
    return this.chunks + [...this.lines, this.line].join("\n");
  }

  /** Ends each piece of a long line but the last, and moves the mappings with their code. */
  private breakLine(): void {
    const { line: text, mappings = [] } = this;
    let next = mappings.length;
    while (mappings[next - 1]?.line === this.lineNumber) next--;

    const breaks = findBreaks(text);
    this.line = text.slice(0, breaks[0]?.at);
    breaks.forEach(({ at, indentation }, index) => {
      const end = breaks[index + 1]?.at ?? text.length;
      this.lines.push(indentation === 0 ? `${this.line}\\` : this.line.trimEnd());
      this.line = " ".repeat(indentation) + text.slice(at, end);
      this.lineNumber++;
      for (let mapping = mappings[next]; mapping !== undefined && mapping.column < end; mapping = mappings[++next]) {
        if (mapping.column < at) continue;
        mapping.line = this.lineNumber;
        mapping.column += indentation - at;
      }
    });
  }
}
