// The lexer's tokens, as advice reads them: with their lines and brackets, and with other languages' operators whole.
import { decodeText } from "../../../runtime/core/utf8.js";
import { QuietReporter } from "../../diagnostics/diagnostic.js";
import { SourceText, type Span, toSourceBytes } from "../../diagnostics/source-text.js";
import { tokenize } from "../../syntax/lexer.js";
import type { Token, TokenType } from "../../syntax/token.js";

export interface Word extends Span {
  /** A quoted one is in single quotes or backticks. */
  type: TokenType | "quoted";
  /** As it is written, and the space before it. */
  text: string;
  gap: string;
  line: number;
  /** Its neighbours on its line. */
  previous?: Word | undefined;
  next?: Word | undefined;
  /** The bracket that it is in. For a closing bracket, that is the one that it closes. */
  parent?: Word | undefined;
  closer?: Word;
}

export const COMPOUNDS = "+= -= *= /= %= &= |= ^= <<= >>= **= &&= ||= ??=";
const FOREIGN_OPERATORS = `${COMPOUNDS} ++ -- === !== <> ~= =< ** >>> ?? ?. ?: => :: := %>%`.split(" ");
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", interpolation: ")" };

export const closerOf = ({ type }: Word): string | undefined => CLOSERS[type];
/** The rest of a string closes its interpolation. */
export const isCloser = ({ text }: Word): boolean => ")]}".includes(text.charAt(0));

/** How many tokens, from this one on, another language would take as one. */
function lengthOfWord(tokens: Token[], index: number, bytes: string): number {
  const { start, type } = tokens[index] as Token;
  const textUpTo = (count: number): string => bytes.slice(start, tokens[index + count - 1]?.end ?? start);
  if (type !== "invalid" || !"'`".includes(bytes.charAt(start))) {
    return [3, 2].find((count) => FOREIGN_OPERATORS.includes(textUpTo(count))) ?? 1;
  }
  for (let last = index + 1; tokens[last] !== undefined && tokens[last]?.type !== "newline"; last++) {
    const at = (tokens[last] as Token).start;
    if (bytes[at] === bytes[start] && bytes[at - 1] !== "\\") return last - index + 1;
  }
  return 1;
}

/** A brace also ends the parentheses that are left open inside it. */
function pairBrackets(words: Word[]): void {
  const open: Word[] = [];
  for (const word of words) {
    word.parent = open.at(-1);
    const mark = word.text.charAt(0);
    const index = isCloser(word) ? open.findLastIndex((each) => closerOf(each) === mark || each.type === "{") : -1;
    const opener = open[index];
    if (opener !== undefined && closerOf(opener) === mark) {
      opener.closer = word;
      open.length = index;
    }
    if (closerOf(word)) open.push(word);
  }
}

export function wordsOf(source: SourceText): Word[] {
  const { bytes } = source;
  const tokens = tokenize(new QuietReporter(source));
  const words: Word[] = [];
  for (let index = 0, length = 1; index < tokens.length; index += length) {
    const { type, start } = tokens[index] as Token;
    length = lengthOfWord(tokens, index, bytes);
    if (type === "newline" || type === "end") continue;
    const { end } = tokens[index + length - 1] as Token;
    const last = words.at(-1);
    const line = source.lineOf(start);
    const previous = last?.line === line ? last : undefined;
    const text = decodeText(bytes.slice(start, end));
    const gap = last ? decodeText(bytes.slice(last.end, start)) : "";
    const kind = length === 1 ? type : /^['`]/.test(text) ? "quoted" : "invalid";
    const word: Word = { type: kind, text, gap, start, end, line, previous };
    if (previous) previous.next = word;
    words.push(word);
  }
  pairBrackets(words);
  return words;
}

export function wordsIn(code: string): Word[] {
  return wordsOf(new SourceText("", "", toSourceBytes(code)));
}

/** Code that stands in the place of some words may be empty, or bring its own spacing. */
export function codeOfWords(words: readonly Pick<Word, "text" | "gap">[]): string {
  const needsGap = (code: string, text: string): boolean => /^\S/.test(text) && code !== "" && !code.endsWith("\n");
  return words.reduce((code, { text, gap }) => code + (needsGap(code, text) ? gap : "") + text, "");
}

/** The index after a word and all that it brackets. It is 0 if the bracket does not close among these words. */
export function skip(words: readonly Word[], index: number): number {
  const word = words[index];
  if (word === undefined || !closerOf(word)) return word ? index + 1 : 0;
  return word.closer ? skip(words, words.indexOf(word.closer, index)) : 0;
}

/** Splits a list of arguments or parameters. */
export function itemsOf(words: readonly Word[]): Word[][] {
  const items: Word[][] = [[]];
  for (let index = 0; index < words.length; ) {
    const end = skip(words, index) || words.length;
    if (words[index]?.type === ",") items.push([]);
    else items.at(-1)?.push(...words.slice(index, end));
    index = end;
  }
  return items.filter(({ length }) => length > 0);
}

const PRIMARIES = /^(name|field|static field|number|string|interpolation|quoted|true|false|null|this|super|[([{])$/;

export function endsValue(word: Word | undefined): boolean {
  return word !== undefined && !closerOf(word) && (isCloser(word) || PRIMARIES.test(word.type));
}

/** The index after a value with its sends and subscripts, and no operator. It is 0 if none starts there. */
export function skipValue(words: readonly Word[], index: number): number {
  const first = words[index];
  let end = first && !isCloser(first) && (PRIMARIES.test(first.type) || first.text === "…") ? skip(words, index) : 0;
  for (let isSent = false; end > 0; ) {
    const { type, gap } = words[end] ?? {};
    const isName = type === "." && /^[A-Za-z_]/.test(words[end + 1]?.text ?? "");
    const isBracket = ((type === "(" || type === "[") && gap === "") || (type === "{" && isSent);
    const next = isName ? end + 2 : isBracket ? skip(words, end) : 0;
    if (next === 0) break;
    isSent = isName || (isSent && type === "(");
    end = next;
  }
  return end;
}
