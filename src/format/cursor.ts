import { decodeText, type Span, type Syntax, type Token, type TokenType } from "../tooling/index.js";
import { type Gap, readGap } from "./gaps.js";
import { type Doc, hardline, indent, lineSuffix, verbatim } from "./layout.js";

const CLOSERS: TokenType[] = [")", "]", "}"];

/**
 * Hands out the tokens in order, while the printer walks the tree. The tree says how to lay them out, and the
 * cursor sees to it that no token or comment is lost. So the formatter only ever changes white space.
 */
export class Cursor {
  private readonly tokens: Token[];
  /** By the start of a `(`, the index of its `)`. */
  private readonly closers = new Map<number, number>();
  private index = 0;
  private commentIndex = 0;
  /** What is still to print of the gap before the next token. */
  private gap: Gap;
  private isSpaced = false;

  constructor(private readonly syntax: Syntax) {
    this.tokens = syntax.tokens.filter(({ type }) => type !== "newline");
    const open: number[] = [];
    this.tokens.forEach(({ type, start }, index) => {
      if (type === "(") open.push(start);
      else if (type === ")") this.closers.set(open.pop() as number, index);
    });
    this.gap = this.gapAfter(0);
  }

  get next(): Token {
    return this.tokens[this.index] as Token;
  }

  at(type: TokenType): boolean {
    return this.next.type === type;
  }

  get atCloser(): boolean {
    return CLOSERS.includes(this.next.type);
  }

  /** Whether the author put the next token first on its line, which shows that a line may break there. */
  get startsLine(): boolean {
    return this.gap.newlines > 0;
  }

  get hasCommentsAbove(): boolean {
    return this.gap.above.length > 0;
  }

  get hasComments(): boolean {
    return this.hasCommentsAbove || this.gap.inline.length > 0;
  }

  /** Whether a comment has a line of its own before the next token. */
  get hasCommentLine(): boolean {
    return this.gap.above.some(({ newlinesBefore }) => newlinesBefore > 0);
  }

  /** The tree has no node for parentheses, but the span of an expression takes them in. */
  isParenthesized({ start, end }: Span): boolean {
    return this.tokens[this.closers.get(start) ?? -1]?.end === end;
  }

  /** What is inside the parentheses that come next. */
  insideParentheses(): Span {
    const last = this.tokens[(this.closers.get(this.next.start) as number) - 1] as Token;
    return { start: (this.tokens[this.index + 1] as Token).start, end: last.end };
  }

  /** The comments that belong with what came before. A line break must follow, if they were above the next token. */
  comments(keepsFirstBlank = true): Doc {
    const docs = this.gap.above.splice(0).map(({ doc, newlinesBefore }, index): Doc => {
      if (newlinesBefore === 0) return lineSuffix([" ", doc]);
      return [hardline, newlinesBefore > 1 && (keepsFirstBlank || index > 0) ? hardline : "", doc];
    });
    if (this.startsLine || !(this.atCloser || this.at(","))) return docs;
    return this.gap.inline.splice(0).map((doc, index) => [index === 0 && this.followsOpener ? "" : " ", doc]);
  }

  /** Starts a line, and keeps a blank one before it, unless it is the first in its brackets. */
  newline(isFirst = false): Doc {
    const isBlank = this.gap.newlines > 1 && (!isFirst || this.hasCommentLine);
    this.isSpaced = true;
    return [this.comments(!isFirst), hardline, isBlank ? hardline : ""];
  }

  /** Gives `separator`, or the line break that a comment needs. */
  space(separator: Doc): Doc {
    if (this.hasCommentsAbove) return indent(this.newline());
    this.isSpaced ||= separator !== "";
    return [this.comments(), separator];
  }

  take(separator: Doc = ""): Doc {
    return this.takeThrough(this.next.end, separator);
  }

  takeIf(type: TokenType, separator: Doc = ""): Doc {
    return this.at(type) ? this.take(separator) : "";
  }

  /** Gives the source up to an offset just as it is written. */
  takeThrough(end: number, separator: Doc = ""): Doc {
    const before = this.space(separator);
    const { inline } = this.gap;
    const padding = inline.length > 0 && !this.isSpaced && !this.startsLine && !this.followsOpener ? " " : "";
    const text = verbatim(decodeText(this.syntax.source.bytes.slice(this.next.start, end)));
    while (this.next.start < end) this.index++;
    this.gap = this.gapAfter(end);
    this.isSpaced = false;
    return [before, padding, inline.map((doc) => [doc, " "]), text];
  }

  private get followsOpener(): boolean {
    const previous = this.tokens[this.index - 1]?.type;
    return previous === "(" || previous === "[";
  }

  private gapAfter(start: number): Gap {
    const { comments, source } = this.syntax;
    const skipTo = (offset: number): number => {
      while ((comments[this.commentIndex]?.start ?? Infinity) < offset) this.commentIndex++;
      return this.commentIndex;
    };
    const end = this.next.start;
    return readGap(source.bytes, { start, end }, comments.slice(skipTo(start), skipTo(end)));
  }
}
