import type { SourceText, Span } from "../diagnostics/source-text.js";
import type { Token, TokenType } from "../syntax/token.js";
import { markOf } from "./lines.js";

const CLOSERS: Partial<Record<TokenType, TokenType>> = { "(": ")", "[": "]", "{": "}" };

/** A source, with the replacements made so far. They are made from the inside out, and an outer one holds the inner. */
export class Draft {
  private readonly replacements = new Map<number, { end: number; text: string }>();
  private readonly closerByOpener = new Map<number, Token>();
  private readonly filledLines = new Set<Token>();
  private readonly words: Set<string>;

  constructor(
    readonly source: SourceText,
    readonly tokens: readonly Token[],
  ) {
    this.words = new Set(source.bytes.match(/\w+/g));
    const open: Token[] = [];
    for (const token of tokens) {
      if (token.type === "newline") this.replace(token, `\n${markOf(source.lineOf(token.end))}`);
      else if (token.type in CLOSERS) open.push(token);
      else if (token.type === CLOSERS[open.at(-1)?.type ?? "end"]) {
        this.closerByOpener.set((open.pop() as Token).start, token);
      }
    }
  }

  replace({ start, end }: Span, text: string): void {
    this.replacements.set(start, { end, text });
  }

  text({ start, end }: Span): string {
    let text = "";
    for (let at = start; at < end; ) {
      const replacement = this.replacements.get(at);
      text += replacement?.text ?? this.source.bytes[at];
      at = replacement?.end ?? at + 1;
    }
    return text;
  }

  /** The comments and line breaks between two places, without the punctuation and labels. */
  trivia(start: number, end: number): string {
    let text = "";
    let from = start;
    const addGap = (to: number): void => {
      const gap = this.source.bytes.slice(from, to);
      if (/[^ \t]/.test(gap) || this.source.bytes[from - 1] === "\n") text += gap;
    };
    for (const token of this.tokensIn({ start, end })) {
      addGap(token.start);
      if (token.type === "newline") text += this.text(token);
      from = token.end;
    }
    addGap(end);
    return text;
  }

  /** A name that the source does not use. */
  freshName(stem: string): string {
    return this.words.has(`${stem}_`) ? this.freshName(`${stem}_`) : `${stem}_`;
  }

  /** The index of the first token that starts at the offset, or after it. */
  indexAt(offset: number): number {
    let low = 0;
    for (let high = this.tokens.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.token(middle).start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Beyond either end, it gives the end of the file. */
  token(index: number): Token {
    return (this.tokens[index] ?? this.tokens.at(-1)) as Token;
  }

  tokensIn({ start, end }: Span): Token[] {
    return this.tokens.slice(this.indexAt(start), this.indexAt(end));
  }

  /** The nearest token that is no newline, from an offset onwards. */
  after(offset: number): Token {
    let index = this.indexAt(offset);
    while (this.token(index).type === "newline") index++;
    return this.token(index);
  }

  before(offset: number): Token {
    let index = this.indexAt(offset) - 1;
    while (this.token(index).type === "newline") index--;
    return this.token(index);
  }

  /** A node's span takes in the parentheses around it. */
  withoutParentheses(span: Span): Span {
    const closer = this.closerByOpener.get(span.start);
    if (closer?.type !== ")" || closer.end !== span.end) return span;
    return this.withoutParentheses({ start: this.after(span.start + 1).start, end: this.before(closer.start).end });
  }

  /** Each attribute or group of them, from its `#`. The tree has no node for a group. */
  attributes(): Span[] {
    return this.tokens.flatMap(({ type, start }, index) => {
      if (type !== "#") return [];
      let last = index;
      while (!["(", "newline"].includes(this.token(last + 1).type)) last++;
      return { start, end: (this.closerByOpener.get(this.token(last + 1).start) ?? this.token(last)).end };
    });
  }

  endsInComma(offset: number): boolean {
    const next = this.after(offset);
    return next.type === "," && [")", "]", "|"].includes(this.after(next.end).type);
  }

  /** The lines with no code on them that follow an offset, each as the newline before it. */
  emptyLinesAfter(offset: number): Token[] {
    return this.tokensIn({ start: offset, end: this.after(offset).start })
      .slice(0, -1)
      .filter((line) => !this.filledLines.has(line));
  }

  /** Puts code at the start of such a line, before any comment. */
  fillLine(newline: Token, code: string): void {
    const gap = this.source.bytes[newline.end] === "/" ? " " : "";
    this.replace(newline, this.text(newline) + code + gap);
    this.filledLines.add(newline);
  }

  isBlankLine(newline: Token): boolean {
    return /^[ \t\r]*$/.test(this.source.lineBytes(this.source.lineOf(newline.end)));
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.source.lineBytes(this.source.lineOf(offset)))?.[0] ?? "";
  }
}
