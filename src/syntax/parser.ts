import { type Message, type Reporter, TooManyErrors } from "../diagnostics/diagnostic.js";
import { MAX_NAME_LENGTH, MAX_NESTING, MAX_TREE_DEPTH } from "../diagnostics/limits.js";
import { type Extension, grammar, syntax } from "../diagnostics/messages.js";
import type { Span } from "../diagnostics/source-text.js";
import type { Expression, Identifier } from "./ast.js";
import { SharedSignatures, type Signature } from "./signature.js";
import type { Token, TokenType } from "./token.js";

/** Unwinds to the statement or method that contains a syntax error, once the error is reported. */
class SyntaxFailure {}

function expecting(type: TokenType): (text: string) => Message {
  if (type === "name") return grammar.expectedName;
  if (type === "newline" || type === "end") return grammar.expectedLineEnd;
  return ")]}".includes(type) ? grammar.expectedClosingBracket : grammar.unexpectedToken;
}

/** What the grammar needs to know of the method that it is in. */
export interface MethodContext {
  signature: Pick<Signature, "kind" | "name">;
  /** In a method, a lowercase name goes to `this` unless it is one of these. */
  locals: string[];
}

/** The cursor over the tokens. The grammar is in the files beside this one. */
export class Parser {
  index = 0;
  current: Token;
  previous: Token;
  method: MethodContext | undefined;
  /** The extensions that the source uses, so that desugaring can skip the passes of the others. */
  readonly usedExtensions = new Set<Extension>();
  readonly signatures = new SharedSignatures();
  /** Names in code that failed to parse. One of them may have been a declaration. */
  readonly doubtfulNames = new Set<string>();
  /** Where an expression starts that is in a special place, which gives some syntax another meaning. */
  readonly places = { setterValue: -1, pipeStage: -1, superclass: -1 };
  /** Bounds on how many sends and operators follow one another: in the last expression, and in any. */
  chainLength = 0;
  longestChain = 0;
  private depth = 0;
  private operandDepth = 0;

  constructor(
    readonly tokens: Token[],
    readonly reporter: Reporter,
    readonly allowsExtensions: boolean,
  ) {
    this.current = this.previous = tokens[0] as Token;
  }

  peek(distance: number): Token {
    return this.tokens[Math.min(this.index + distance, this.tokens.length - 1)] as Token;
  }

  moveTo(index: number): void {
    this.index = index;
    this.previous = this.peek(-1);
    this.current = this.peek(0);
  }

  advance(): Token {
    this.previous = this.current;
    if (this.current.type !== "end") this.current = this.tokens[++this.index] as Token;
    return this.previous;
  }

  check(type: TokenType): boolean {
    return this.current.type === type;
  }

  match(type: TokenType): boolean {
    if (this.current.type !== type) return false;
    this.advance();
    return true;
  }

  expect(type: TokenType, message: string): Token {
    return this.current.type === type ? this.advance() : this.fail(this.current, expecting(type)(message));
  }

  missingExpression(): Expression {
    return this.fail(this.current, grammar.expectedExpression);
  }

  /** Says whether there were any. */
  skipNewlines(): boolean {
    if (this.current.type !== "newline") return false;
    do this.advance();
    while (this.check("newline"));
    return true;
  }

  /** A chain may go on with a `.` at the start of the very next line. */
  allowNewlineBeforeDot(): void {
    if (this.current.type === "newline" && this.peek(1).type === ".") {
      // The newline is no part of the expression before it.
      const { previous } = this;
      this.advance();
      this.previous = previous;
    }
  }

  expectVariableName(message = "Expect variable name."): Identifier {
    const { text, start, end } = this.expect("name", message);
    if (text.length > MAX_NAME_LENGTH) this.report({ start, end }, syntax.variableNameTooLong);
    return { name: text, start, end };
  }

  report(span: Span, message: Message): void {
    this.reporter.syntaxError(span, message);
  }

  fail(token: Token, message: Message | string): never {
    // After an earlier error, an early end of the file is usually the same missing bracket again.
    const isKnockOn = token.type === "invalid" || (token.type === "end" && this.reporter.errorCount > 0);
    if (!isKnockOn) this.report(token, typeof message === "string" ? grammar.unexpectedToken(message) : message);
    throw new SyntaxFailure();
  }

  useExtension(extension: Extension, span: Span): void {
    this.usedExtensions.add(extension);
    if (!this.allowsExtensions) this.report(span, syntax.needsExtension(extension));
  }

  declare(name: string): void {
    this.method?.locals.push(name);
  }

  /** Forgets the local variables that `parse` declares. */
  inScope<Result>(parse: (p: Parser) => Result): Result {
    const locals = this.method?.locals ?? [];
    const { length } = locals;
    try {
      return parse(this);
    } finally {
      while (locals.length > length) locals.pop();
    }
  }

  descend(): void {
    if (++this.depth <= MAX_NESTING) return;
    this.reporter.error(this.current, syntax.tooDeep);
    throw new TooManyErrors();
  }

  ascend(): void {
    this.depth--;
  }

  /** What stands on the right of an operator is deeper in the tree, but to its writer it is not nested. */
  enterOperand(): void {
    this.depth--;
    if (++this.operandDepth <= MAX_TREE_DEPTH) return;
    this.reporter.error(this.current, syntax.expressionTooDeep);
    throw new TooManyErrors();
  }

  leaveOperand(): void {
    this.depth++;
    this.operandDepth--;
  }

  /** Runs `parse`. After a syntax error, gives nothing and puts back the state from before. */
  attempt<Result>(parse: (p: Parser) => Result): Result | undefined {
    const { depth, operandDepth, method } = this;
    try {
      return parse(this);
    } catch (thrown) {
      if (!(thrown instanceof SyntaxFailure)) throw thrown;
      Object.assign(this, { depth, operandDepth, method });
      return undefined;
    }
  }
}
