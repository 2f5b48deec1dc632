// Coverage tools count the functions, statements and branches of JavaScript, and ours are not those of the Wren:
// one statement has guards, slow paths and ways to resume. So under coverage the real code is hidden from the tool,
// and drives a shadow, which does nothing but has exactly one of each for each in the source.
//
// A tool looks along a whole line for a mapping. So the shadow is laid out here, line by line, and not by the printer.
import type { SourceText, Span } from "../../diagnostics/source-text.js";
import { withIndent } from "../../emit/extents.js";
import type { Mapping } from "../../emit/print.js";
import { Origin } from "../../lower/builders.js";
import type { CountedFunction, Decision } from "./counters.js";

/** c8 reads only the ranges that V8 reports. Vitest parses the code, and looks its nodes up in them. */
export type CoverageTool = "ranges" | "syntax";

/** A line of JavaScript, with the offset in the source that it stands for. */
type Line = [code: string, offset?: number];

class Shadow {
  constructor(
    private readonly source: SourceText,
    private readonly tool: CoverageTool,
  ) {}

  function(node: CountedFunction): Line[] {
    const statements = node.statements.toSorted((one, other) => one.start - other.start);
    const body: Line[] = [
      ["return (counter) => {"],
      ...statements.flatMap((each): Line[] => [[`if (counter === ${each.id})`], ...this.statement(each)]),
      ...(this.tool === "syntax" ? node.decisions.flatMap((each) => this.decision(each)) : []),
      ["};"],
    ];
    if (node.name === undefined) return [["() => {"], ...body, ["}"]];
    return [[`function ${node.name}() {`, this.startOf(node)], ...body, ...this.closing("}", node)];
  }

  private statement(span: Span): Line[] {
    if (this.tool === "ranges") return [["{", this.startOf(span)], ...this.closing("}", span)];
    return [["{"], ["void", span.start], ...this.closing("0;", span), ["}"]];
  }

  private decision({ start, end, arms }: Decision): Line[] {
    const [whenTrue, whenFalse] = arms;
    return [
      [`if (counter === ${whenTrue.id} || counter === ${whenFalse.id}) void (`],
      [`counter === ${whenTrue.id}`, start],
      ["? void", whenTrue.start],
      ...this.closing("0", whenTrue),
      [": void", whenFalse.start],
      ...this.closing("0", { start, end: Math.min(end, whenFalse.end) }),
      [");"],
    ];
  }

  private startOf({ start }: Span): number {
    return this.tool === "ranges" ? withIndent(this.source, start) : start;
  }

  /** A span ends at the next place that anything maps to. Vitest merges by spans, so there that must be the same always. */
  private closing(code: string, { end }: Span): Line[] {
    return [[code, end - 1], ...(this.tool === "syntax" ? [["/**/", end] as Line] : [])];
  }
}

/** The code goes after `linesBefore` lines. `runtime` is the specifier of the runtime, if the shadow is to be driven. */
export function shadowOf(
  functions: CountedFunction[],
  source: SourceText,
  tool: CoverageTool,
  linesBefore: number,
  runtime: string | undefined,
): { code: string; mappings: Mapping[] } {
  const shadow = new Shadow(source, tool);
  // c8 lets a later range overwrite an earlier one, so an outer function must come before those in it.
  const numbered = [...functions.entries()].reverse();
  const lines: Line[] = [
    ["const $shadow = [];"],
    ...numbered.flatMap(([number, node]): Line[] => [[`$shadow[${number}] =`], ...shadow.function(node), [";"]]),
  ];
  if (runtime !== undefined) {
    lines.push([`import { $addShadow } from ${JSON.stringify(runtime)};`]);
    lines.push([`$addShadow(${JSON.stringify(encodeURIComponent(source.file))}, $shadow);`]);
  }
  const mappings = lines.flatMap(([, offset], index) =>
    offset === undefined
      ? []
      : { line: linesBefore + index + 1, column: 0, origin: new Origin(source, offset, offset, undefined) },
  );
  return { code: `${lines.map(([code]) => code).join("\n")}\n`, mappings };
}
