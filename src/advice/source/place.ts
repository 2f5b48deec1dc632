import { type Diagnostic, type Extent, extentOf } from "../../diagnostics/diagnostic.js";
import type { KnownClass } from "../../knowledge/classes.js";
import { isLowercase } from "../../syntax/token.js";
import type { Draft } from "./draft.js";
import { match } from "./patterns.js";
import { closerOf, isCloser, type Word } from "./words.js";

/** Where a compile error is. The tree may lack its line, so this goes by the words and their brackets. */
export class Place {
  /** The words of its line: all of them, those before the error, and those from the error on. */
  readonly line: Word[];
  readonly before: Word[];
  readonly after: Word[];
  /** The nearest lines with code on them. */
  readonly above: Word[];
  readonly below: Word[];
  /** The brackets around the error, innermost first. */
  readonly open: Word[] = [];
  /** The brace of the innermost class around it, and of the method that it is in or on the line of. */
  readonly classBrace: Word | undefined;
  readonly methodBrace: Word | undefined;

  constructor(
    readonly draft: Draft,
    readonly error: Diagnostic,
  ) {
    const { words, source } = draft;
    this.line = draft.lineOf(words.find(({ line }) => line === error.line));
    this.above = draft.lineOf(words.findLast(({ line }) => line < error.line));
    this.below = draft.lineOf(words.find(({ line }) => line > error.line));
    this.before = this.line.filter(({ end }) => {
      const { line, column } = source.positionOf(end);
      return line === error.line && column < error.column;
    });
    this.after = this.line.slice(this.before.length);

    const last = this.before.at(-1) ?? this.above.at(-1);
    const outer = last && isCloser(last) && last.parent?.closer === last ? last.parent.parent : last?.parent;
    for (let open = last && closerOf(last) ? last : outer; open; open = open.parent) this.open.push(open);
    this.classBrace = this.open.find((bracket) => draft.classOpenedBy(bracket));
    const isMethod = ({ type, parent }: Word): boolean => type === "{" && parent === this.classBrace;
    this.methodBrace = this.classBrace && [...this.open, ...this.line].find(isMethod);
  }

  /** What the error is at. It is empty for the end of a line or of the file. */
  get token(): string {
    return this.after[0]?.text ?? "";
  }

  /** The texts that a pattern captures at the error, if it matches there. */
  has(pattern: string): string[] | undefined {
    return match(pattern, this.after)?.captures.map((words) => words.map(({ text }) => text).join(""));
  }

  get isInStaticMethod(): boolean {
    return this.methodBrace !== undefined && this.draft.headOf(this.methodBrace).some(({ type }) => type === "static");
  }

  get ownClass(): KnownClass | undefined {
    const name = this.draft.classOpenedBy(this.classBrace);
    return this.draft.knowledge.classesOf(this.draft.module).find((known) => known.name === name && !known.builds);
  }

  /** Whether a name is a variable here. In a method, a lowercase one is only if it is a parameter or a local. */
  sees(name: string): boolean {
    const { methodBrace, draft, error } = this;
    if (methodBrace === undefined || !isLowercase(name)) return draft.declares(name);
    const isParameter = ({ text, parent }: Word): boolean => text === name && parent !== this.classBrace;
    const isLocal = ({ line }: Word): boolean => line >= methodBrace.line && line <= error.line;
    return draft.headOf(methodBrace).some(isParameter) || draft.declarationsOf(name).some(isLocal);
  }

  extentOf(words: readonly Word[]): Extent {
    return extentOf(this.draft.source, { start: words[0]?.start ?? 0, end: words.at(-1)?.end ?? 0 });
  }
}
