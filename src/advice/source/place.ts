import { type Diagnostic, extentOf } from "../../diagnostics/diagnostic.js";
import type { Receiver } from "../../knowledge/classes.js";
import { isLowercase } from "../../syntax/token.js";
import type { Advice } from "../advice.js";
import { elided } from "../wording.js";
import type { Draft } from "./draft.js";
import { match } from "./patterns.js";
import { closerOf, codeOfWords, isCloser, type Word } from "./words.js";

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

  /** Whether a pattern matches from the error on. */
  has(pattern: string): boolean {
    return match(pattern, this.after) !== undefined;
  }

  /** What `this` is here. */
  get self(): Receiver | undefined {
    const { draft, classBrace, methodBrace } = this;
    const name = draft.classOpenedBy(classBrace);
    const owner = draft.knowledge.classesOf(draft.module).find((known) => known.name === name && !known.builds);
    const isStatic = methodBrace && draft.headOf(methodBrace).some(({ type }) => type === "static");
    return methodBrace && (isStatic ? owner?.statics : owner?.instances);
  }

  /** Whether a name is a variable here. In a method, a lowercase one is only if it is a parameter or a local. */
  sees(name: string): boolean {
    const { methodBrace, draft, error } = this;
    if (methodBrace === undefined || !isLowercase(name)) return draft.declares(name);
    const isParameter = ({ text, parent }: Word): boolean => text === name && parent !== this.classBrace;
    const isLocal = ({ line }: Word): boolean => line >= methodBrace.line && line <= error.line;
    return draft.headOf(methodBrace).some(isParameter) || draft.declarationsOf(name).some(isLocal);
  }

  /** Advice to write other code in the place of some words. It shows their lines, and never drops a comment. */
  mend(says: string, code: string, words = this.after.slice(0, 1), isSure = true): Advice {
    const [first, last] = [words[0], words.at(-1)] as [Word, Word];
    const before = this.draft.lineOf(first).filter(({ start }) => start < first.start);
    const after = this.draft.lineOf(last).filter(({ start }) => start > last.start);
    const advice = { says, write: elided(codeOfWords([...before, { ...first, text: code }, ...after])) || undefined };
    if (!isSure || words.slice(1).some(({ gap }) => gap.trim() !== "")) return advice;
    const replaces = extentOf(this.draft.source, { start: first.start, end: last.end });
    return { ...advice, replaces, replacement: code };
  }
}
