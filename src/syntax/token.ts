import type { Span } from "../diagnostics/source-text.js";

export const KEYWORDS = [
  "as",
  "break",
  "class",
  "construct",
  "continue",
  "else",
  "false",
  "for",
  "foreign",
  "if",
  "import",
  "in",
  "is",
  "null",
  "return",
  "static",
  "super",
  "this",
  "true",
  "var",
  "while",
] as const;

/** Where one starts with another, the longer comes first. */
export const PUNCTUATION = [
  ...["...", "..", ".", "<<", "<=", "<", ">>", ">=", ">", "||", "|>", "|", "&&", "&", "==", "=", "!=", "!", "->", "-"],
  ...["(", ")", "[", "]", "{", "}", ":", ",", "*", "/", "%", "#", "^", "+", "~", "?"],
] as const;

export type TokenType =
  | (typeof KEYWORDS)[number]
  | (typeof PUNCTUATION)[number]
  | "name"
  | "field"
  | "static field"
  | "number"
  | "string"
  /** The part of a string before a `%(`. */
  | "interpolation"
  | "newline"
  /** Something that the lexer has already reported. */
  | "invalid"
  | "end";

export interface Token extends Span {
  type: TokenType;
  /** The bytes of a string, with its escapes applied. For any other token, its source. */
  text: string;
}

const keywordTypes = new Map<string, TokenType>(KEYWORDS.map((keyword) => [keyword, keyword]));

export function typeOfWord(word: string): TokenType {
  if (word.startsWith("_")) return word.startsWith("__") ? "static field" : "field";
  return keywordTypes.get(word) ?? "name";
}

export function isKeyword(token: Token): boolean {
  return keywordTypes.has(token.type);
}

/** Wren treats a name that starts with a lowercase letter as local: in a method, it goes to `this`. */
export function isLowercase(name: string): boolean {
  return name >= "a" && name < "{";
}
