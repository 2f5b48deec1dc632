import type * as js from "estree";
import { type Origin, UNMAPPED } from "../lower/builders.js";

/** From this position in the JavaScript on, the code comes from `origin`. Lines count from 1, columns from 0. */
export interface Mapping {
  line: number;
  column: number;
  /** There is none where code that is not Wren's starts. */
  origin: Origin | undefined;
}

/** How to print each kind of node. */
export type Printers = {
  [Type in js.Node["type"]]?: (node: js.Node & { type: Type }, out: Printout) => void;
};

const LINES_PER_CHUNK = 64;

/** Collects the code a line at a time, so a column is only a length. */
export class Printout {
  protected indentation = "";
  line = "";
  lineNumber = 1;
  /** Lines are joined now and then, or all of their short pieces would stay alive until the end. */
  protected lines: string[] = [];
  private chunks = "";
  private mappedColumn = -1;

  constructor(readonly mappings: Mapping[] | undefined) {}

  /** These hear that a block or a method has been printed, whose mappings start at `first`. */
  endBlock?(first: number): void;
  endMethod?(node: js.MethodDefinition, first: number): void;

  /** Writes the text that a node starts with. */
  write(text: string, node?: js.Node): void {
    if (node?.loc) this.mapTo(node.loc as unknown as Origin);
    this.line += text;
  }

  /** Prints nodes between braces, each on a line of its own. */
  indented<Node>(nodes: readonly Node[], print: (node: Node, index: number) => void): void {
    this.line += "{";
    const outer = this.indentation;
    const inner = `${outer}  `;
    this.indentation = inner;
    for (let index = 0; index < nodes.length; index++) {
      this.startLine(inner);
      print(nodes[index] as Node, index);
    }
    if (nodes.length > 0) this.startLine(outer);
    this.indentation = outer;
    this.line += "}";
  }

  /** A statement with no location is the compiler's own, which a debugger should step past. */
  mapStatement(node: js.Node): void {
    const last = this.mappings?.at(-1)?.origin;
    if (node.loc) this.write("", node);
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
}
