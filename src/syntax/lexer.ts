import { type Message, type Reporter, TooManyErrors } from "../diagnostics/diagnostic.js";
import { lexical } from "../diagnostics/messages.js";
import type { Span } from "../diagnostics/source-text.js";
import { describeStrayCharacter } from "./stray-characters.js";
import { readRawString, readString } from "./string-literals.js";
import { PUNCTUATION, type Token, type TokenType, typeOfWord } from "./token.js";

const SMALLEST_NORMAL = 2 ** -1022;

const byByte = <Entry>(): (Entry | undefined)[] => new Array(256).fill(undefined);

// `run` lexes before V8 has optimised anything, and a look in a table is then much cheaper than a call.
const PUNCTUATION_BY_START = byByte<TokenType[]>();
const IS_IN_WORD = byByte<true>().fill(true, 0x30, 0x3a).fill(true, 0x41, 0x5b).fill(true, 0x61, 0x7b);
const MAY_LENGTHEN_SYMBOL = byByte<true>();
/** The token that a byte is by itself. A slash may start a comment. */
const LONE_TOKENS = byByte<TokenType>();

IS_IN_WORD[0x5f] = true;
LONE_TOKENS[0x0a] = "newline";
for (const symbol of PUNCTUATION) {
  const first = symbol.charCodeAt(0);
  PUNCTUATION_BY_START[first] = [...(PUNCTUATION_BY_START[first] ?? []), symbol];
  if (symbol.length > 1) MAY_LENGTHEN_SYMBOL[symbol.charCodeAt(1)] = true;
  else if (symbol !== "/") LONE_TOKENS[first] = symbol;
}

function punctuationAt(bytes: string, offset: number): TokenType | undefined {
  return PUNCTUATION_BY_START[bytes.charCodeAt(offset)]?.find((symbol) => bytes.startsWith(symbol, offset));
}

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

export function numberValue(literal: string): number {
  return literal === "0x" ? 0 : Number(literal);
}

function isInRange(literal: string, value: number): boolean {
  if (literal.startsWith("0x")) return value < 2 ** 63 || BigInt(literal) < 2n ** 63n;
  return value < Infinity && (value >= SMALLEST_NORMAL || literal === "0" || /^[0.]*(e|$)/i.test(literal));
}

class Lexer {
  readonly tokens: Token[] = [];
  private readonly bytes: string;
  private at = 0;
  /** For each interpolation in progress, how many of its parentheses are open. */
  private readonly openParentheses: number[] = [];
  /** The first token of each word. Later ones share its string, which V8 then hashes only once. */
  private readonly words = new Map<string, Token>();
  private readonly numberPattern = /0x[\da-fA-F]*|\d+(?:\.\d+)?(?:[eE][+-]?\d*)?/y;

  constructor(
    private readonly reporter: Reporter,
    private readonly comments: Span[],
  ) {
    this.bytes = reporter.source.bytes;
  }

  readAll(): void {
    const { bytes, tokens, openParentheses } = this;
    const last = bytes.length - 1;
    if (bytes.startsWith("#!/")) this.skipLine();
    for (let { at } = this; at <= last; at++) {
      const byte = bytes.charCodeAt(at);
      if (byte === 0x20 || byte === 0x09 || byte === 0x0d) continue;
      const type = LONE_TOKENS[byte];
      const isAlone = type !== undefined && at < last && !MAY_LENGTHEN_SYMBOL[bytes.charCodeAt(at + 1)];
      if (isAlone && openParentheses.length === 0) {
        tokens.push({ type, start: at, end: at + 1, text: type });
        continue;
      }
      this.at = at;
      if (byte > 0x39 && IS_IN_WORD[byte]) this.readWord();
      else this.readOther(byte);
      at = this.at - 1;
    }
  }

  finish(): void {
    this.at = this.bytes.length;
    this.add("end", 0);
  }

  private add(type: TokenType, length: number, text: string = type): void {
    this.tokens.push({ type, start: this.at, end: this.at + length, text });
    this.at += length;
  }

  private addInvalid(length: number, message: Message): void {
    this.reporter.syntaxError({ start: this.at, end: this.at + length }, message, { at: null });
    this.add("invalid", length);
  }

  private addComment(end: number): void {
    this.comments.push({ start: this.at, end });
    this.at = end;
  }

  private addString(token: Token): void {
    this.tokens.push(token);
    this.at = token.end;
    if (token.type === "interpolation") this.openParentheses.push(1);
  }

  private readWord(): void {
    const { bytes, at: start } = this;
    const { length } = bytes;
    let end = start + 1;
    while (end < length && IS_IN_WORD[bytes.charCodeAt(end)]) end++;
    const word = bytes.slice(start, end);
    const known = this.words.get(word);
    const token = { type: known?.type ?? typeOfWord(word), start, end, text: known?.text ?? word };
    if (known === undefined) this.words.set(word, token);
    this.tokens.push(token);
    this.at = end;
  }

  private readOther(byte: number): void {
    if (byte === 0x0a) this.add("newline", 1);
    else if (isDigit(byte)) this.readNumber();
    else if (byte === 0x22) this.readQuoted();
    else if (byte === 0x2f && this.bytes[this.at + 1] === "/") this.skipLine();
    else if (byte === 0x2f && this.bytes[this.at + 1] === "*") this.skipBlockComment();
    else this.readPunctuation();
  }

  private readNumber(): void {
    this.numberPattern.lastIndex = this.at;
    this.numberPattern.test(this.bytes);
    const literal = this.bytes.slice(this.at, this.numberPattern.lastIndex);
    const value = numberValue(literal);
    if (Number.isNaN(value)) this.addInvalid(literal.length, lexical.unterminatedExponent);
    else if (!isInRange(literal, value)) this.addInvalid(literal.length, lexical.numberTooLarge);
    else this.add("number", literal.length, literal);
  }

  private readQuoted(): void {
    const read = this.bytes.startsWith('"""', this.at) ? readRawString : readString;
    this.addString(read(this.reporter, this.at));
  }

  private readPunctuation(): void {
    const symbol = punctuationAt(this.bytes, this.at);
    if (symbol === undefined) {
      const { length, message } = describeStrayCharacter(this.bytes, this.at);
      this.addInvalid(length, message);
      return;
    }
    if (this.openParentheses.length > 0 && (symbol === "(" || symbol === ")")) {
      const open = (this.openParentheses.pop() as number) + (symbol === "(" ? 1 : -1);
      if (open === 0) {
        this.addString(readString(this.reporter, this.at));
        return;
      }
      this.openParentheses.push(open);
    }
    // A pipe may start a line.
    while (symbol === "|>" && this.tokens.at(-1)?.type === "newline") this.tokens.pop();
    this.add(symbol, symbol.length);
  }

  private skipLine(): void {
    const end = this.bytes.indexOf("\n", this.at);
    this.addComment(end < 0 ? this.bytes.length : end);
  }

  private skipBlockComment(): void {
    const delimiter = /\/\*|\*\//g;
    delimiter.lastIndex = this.at + 2;
    for (let depth = 1; depth > 0; ) {
      const found = delimiter.exec(this.bytes);
      if (found === null) {
        const placement = { at: null, foundAt: this.bytes.length };
        this.reporter.syntaxError({ start: this.at, end: this.at + 2 }, lexical.unterminatedComment, placement);
        this.add("invalid", this.bytes.length - this.at);
        return;
      }
      depth += found[0] === "/*" ? 1 : -1;
    }
    this.addComment(delimiter.lastIndex);
  }
}

/** The last token is always of type "end". Comments are no tokens, and go to `comments`. */
export function tokenize(reporter: Reporter, comments: Span[] = []): Token[] {
  const lexer = new Lexer(reporter, comments);
  try {
    lexer.readAll();
  } catch (thrown) {
    // The tokens so far are still parsed, since the first error of all may be in the grammar.
    if (!(thrown instanceof TooManyErrors)) throw thrown;
  }
  lexer.finish();
  return lexer.tokens;
}
