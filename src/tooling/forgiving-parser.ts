import { grammar } from "../diagnostics/messages.js";
import type { Expression } from "../syntax/ast.js";
import { Parser } from "../syntax/parser.js";
import { isKeyword, type Token, type TokenType } from "../syntax/token.js";

const NOT_TYPED_YET: TokenType[] = ["name", "string", "in", ":", ")", "]", "}"];

/** For code that is being typed: it supposes what is missing, so that `if (pet.` is still in the tree. */
export class ForgivingParser extends Parser {
  private readonly supposed = new Set<string>();

  override expect(type: TokenType, message: string): Token {
    if (this.check(type)) return this.advance();
    // On the way to `pet.isTame`, there is `pet.is`.
    const { previous, current } = this;
    if (type === "name" && previous.type === "." && previous.end === current.start && isKeyword(current)) {
      return this.advance();
    }
    const isAtEnd = this.check("end") && (type === "newline" || type === "}");
    if (isAtEnd || (type === "newline" && this.isFirstTime(type))) return this.suppose(type, message);
    if (!NOT_TYPED_YET.includes(type)) return this.fail(current, message);
    this.backUpToLineEnd();
    return this.suppose(type, message);
  }

  override missingExpression(): Expression {
    if (!this.isFirstTime("null")) return super.missingExpression();
    this.backUpToLineEnd();
    const { start, end } = this.suppose("null", grammar.expectedExpression.message);
    return { type: "Literal", value: null, start, end };
  }

  /** A statement that is all supposed takes no token, so a stray one would start statements for ever. */
  private isFirstTime(type: TokenType): boolean {
    const key = `${this.index} ${type}`;
    return !this.supposed.has(key) && Boolean(this.supposed.add(key));
  }

  /** The grammar skipped those newlines in the hope of more, but they end the statement. */
  private backUpToLineEnd(): void {
    while (this.index > 1 && this.peek(-1).type === "newline") this.moveTo(this.index - 1);
  }

  private suppose(type: TokenType, message: string): Token {
    this.report(this.current, grammar.unexpectedToken(message));
    this.previous = { type, text: "", start: this.current.start, end: this.current.start };
    return this.previous;
  }
}
