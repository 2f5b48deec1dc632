import type * as js from "estree";
import { mapBlockEnd, mapMethod } from "./extents.js";
import { findBreaks, MAX_COLUMNS } from "./line-breaks.js";
import { type Mapping, Printout } from "./printout.js";

/** For a file, which people and other tools will read. It breaks long lines, and maps the ends of blocks. */
export class FilePrintout extends Printout {
  declare readonly mappings: Mapping[];

  override endBlock(first: number): void {
    mapBlockEnd(this.mappings, first, this);
  }

  override endMethod(node: js.MethodDefinition, first: number): void {
    mapMethod(node, this.mappings, first, this);
  }

  override startLine(indentation: string): void {
    // Outside a function there are only imports, exports and the frame table, which nobody steps through.
    if (this.line.length > MAX_COLUMNS && this.indentation !== "") this.breakLine();
    super.startLine(indentation);
  }

  /** Ends each piece of a long line but the last, and moves the mappings with their code. */
  private breakLine(): void {
    const { line: text, mappings } = this;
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
