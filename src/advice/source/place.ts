import type { Diagnostic, Extent } from "../../diagnostics/diagnostic.js";
import type { KnownClass } from "../facts/classes.js";
import { type Bracket, openAt } from "./brackets.js";
import { type Draft, declares } from "./draft.js";

/** Where a compile error is. The tree may lack its line, so this goes by the text and its brackets. */
export class Place {
  /** These count from 0. */
  readonly line: number;
  readonly column: number;
  /** The brackets around the error, outermost first. */
  readonly open: Bracket[];
  /** The brace of the innermost class around it, and of the method that it is in or on the line of. */
  readonly classBrace: Bracket | undefined;
  readonly methodBrace: Bracket | undefined;

  constructor(
    readonly draft: Draft,
    readonly brackets: readonly Bracket[],
    readonly error: Diagnostic,
  ) {
    this.line = error.line - 1;
    this.column = error.column - 1;
    this.open = openAt(brackets, this.line, this.column);
    const braces = this.open.filter(({ mark }) => mark === "{");
    const index = braces.findLastIndex((brace) => /\bclass\s+\w+[^{}]*$/.test(this.headOf(brace)));
    this.classBrace = braces[index];
    const isOnLine = (brace: Bracket): boolean =>
      brace.mark === "{" && brace.line === this.line && !braces.includes(brace);
    this.methodBrace = index < 0 ? undefined : (braces[index + 1] ?? brackets.find(isOnLine));
  }

  get text(): string {
    return this.draft.lines[this.line] ?? "";
  }

  get mask(): string {
    return this.draft.masks[this.line] ?? "";
  }

  /** What the error is at. It is empty for the end of a line or of the file. */
  get token(): string {
    return this.text.slice(this.column, this.error.endLine === this.error.line ? this.error.endColumn - 1 : undefined);
  }

  /** The code before the error on its line, and from the error on. Both are masked, and trimmed. */
  get before(): string {
    return this.mask.slice(0, this.column).trim();
  }

  get after(): string {
    return this.mask.slice(this.column).trim();
  }

  /** Whether the line starts where a class expects a method. */
  get startsMember(): boolean {
    return this.classBrace !== undefined && (this.methodBrace === undefined || this.methodBrace.line === this.line);
  }

  get isInStaticMethod(): boolean {
    return this.methodBrace !== undefined && /\bstatic\b[^{]*$/.test(this.headOf(this.methodBrace));
  }

  get ownClass(): KnownClass | undefined {
    const name = this.classBrace && /.*\bclass\s+(\w+)/.exec(this.headOf(this.classBrace))?.[1];
    return this.draft.facts.classesOf(this.draft.module).find((known) => known.name === name && !known.builds);
  }

  /** Whether a lowercase name is a variable here. In a method, only its own parameters and locals are. */
  sees(name: string): boolean {
    const { methodBrace, draft } = this;
    if (methodBrace === undefined || !/^[a-z]/.test(name)) return draft.declares(name);
    const isParameter = new RegExp(`[(\\[=,:] *${name}\\b[^{]*$`).test(this.headOf(methodBrace));
    return isParameter || draft.masks.slice(methodBrace.line, this.line + 1).some((mask) => declares(mask, name));
  }

  /** The code on a line, without its indentation and its comment. */
  codeOn(line: number): string {
    return (this.draft.lines[line] ?? "").slice(0, this.draft.masks[line]?.trimEnd().length).trim();
  }

  /** The nearest line with code on it, going by `step`. It is -1 if there is none. */
  neighbour(step: 1 | -1, from = this.line): number {
    const { masks } = this.draft;
    let line = from + step;
    while (masks[line]?.trim() === "") line += step;
    return line < masks.length ? line : -1;
  }

  /** From the start of one line's code to the end of another's. */
  extentOf(first: number, last = first): Extent {
    const { masks } = this.draft;
    const endColumn = (masks[last]?.trimEnd().length ?? 0) + 1;
    return { line: first + 1, column: (masks[first]?.search(/\S|$/) ?? 0) + 1, endLine: last + 1, endColumn };
  }

  /** The code before a bracket, which is on the line above if the bracket starts its own. */
  headOf({ line, column }: Bracket): string {
    const head = this.draft.masks[line]?.slice(0, column) ?? "";
    return head.trim() === "" ? (this.draft.masks[this.neighbour(-1, line)] ?? "") : head;
  }
}
