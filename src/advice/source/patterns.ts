// Patterns over the words of a line. One is a list of these, with spaces between:
// - a word, or several with `|` between them, and a `?` at the end if it may be missing;
// - a `<part>`, which takes some words;
// - a `<place>`, which takes none. `<error>` is the place of the error.
// Each part is captured, and so is each choice of words.
import { isLowercase, KEYWORDS } from "../../syntax/token.js";
import { COMPOUNDS, endsValue, isCloser, skip, skipValue, type Word } from "./words.js";

/** Gives each index at which it could end, the likeliest first. */
type Part = (words: readonly Word[], at: number) => number[];

/** The texts have spaces between them, and `¶` stands for no word, as at either end of a line. */
export const isAmong = (word: Word | undefined, texts: string): boolean => texts.split(" ").includes(word?.text ?? "¶");

const one =
  (test: (word: Word) => unknown): Part =>
  (words, at) =>
    words[at] && test(words[at]) ? [at + 1] : [];

/** Steps over whole brackets, up to one that was opened earlier or a word that stops it. */
function steps(words: readonly Word[], at: number, stops: string): number[] {
  const word = words[at];
  const next = word === undefined || isCloser(word) || isAmong(word, stops) ? 0 : skip(words, at);
  return next === 0 ? [] : [next, ...steps(words, next, stops)];
}

/** As C, Java or TypeScript has it. */
function type(words: readonly Word[], at: number): number[] {
  if (words[at]?.type !== "name") return [];
  let end = words[at + 1]?.text === "<>" ? at + 2 : at + 1;
  if (words[end]?.type === "<") {
    const after = words.findIndex((word, index) => index > end && !/^(\w+|[<>,?]+)$/.test(word.text));
    const last = words.slice(0, after < 0 ? undefined : after).findLastIndex(({ text }) => text.startsWith(">"));
    end = Math.max(end, last + 1);
  }
  while (words[end]?.type === "[" && words[end + 1]?.type === "]") end += 2;
  return [end];
}

const group: Part = (words, at) => (words[at]?.type === "(" ? [skip(words, at)] : []);

const PARTS: Readonly<Record<string, Part>> = {
  name: one(({ type }) => type === "name"),
  lowercase: one(({ type, text }) => type === "name" && isLowercase(text)),
  Capital: one(({ type, text }) => type === "name" && !isLowercase(text)),
  field: one(({ type }) => type.endsWith("field")),
  number: one(({ type }) => type === "number"),
  literal: one((word) => isAmong(word, "true false null") || word.type === "number" || word.type === "string"),
  quoted: one(({ type }) => type === "quoted"),
  string: one(({ type }) => type === "string" || type === "quoted"),
  word: one(() => true),
  keyword: one(({ text }) => KEYWORDS.some((keyword) => keyword === text)),
  comparison: one((word) => isAmong(word, "< <= > >= == !=")),
  operator: one((word) => isAmong(word, "&& || == != <= >= << >> .. ... - + * / % < > & | ^ ? : = is")),
  compound: one((word) => isAmong(word, COMPOUNDS)),
  arrow: one((word) => isAmong(word, "=> ->")),
  type,
  group,
  /** Of another language's function: a name, or a list in parentheses. */
  parameters: (words, at) => (words[at]?.type === "name" ? [at + 1] : group(words, at)),
  /** Names with dots between. */
  path: (words, at) => {
    const rest = words[at + 1]?.type === "." ? (PARTS.path as Part)(words, at + 2) : [];
    return words[at]?.type === "name" ? [...rest, at + 1] : [];
  },
  value: (words, at) => [skipValue(words, at)],
  /** An expression, or whatever else has no comma outside its brackets. */
  item: (words, at) => steps(words, at, ", ; else").reverse(),
  /** Anything with its brackets balanced, or nothing. */
  any: (words, at) => [at, ...steps(words, at, "")],
  rest: (words) => [words.length],
};

const isHeadOfStatement = (word: Word): boolean => word.type === ")" && isAmong(word.parent?.previous, "if while for");

/** Each is given the words on its two sides. */
const PLACES: Readonly<Record<string, (before: Word | undefined, after: Word | undefined) => boolean>> = {
  line: (before) => before === undefined,
  eol: (_, after) => after === undefined || (after.text === ";" && after.next === undefined),
  /** Where a statement can start, and where it can end. */
  start: (before) => before === undefined || isAmong(before, "{ | ; else") || isHeadOfStatement(before),
  end: (_, after) => after === undefined || isAmong(after, "; } else"),
  /** Where an expression starts or ends, with no operator beside it that binds tighter than `&&`. */
  open: (before) => isAmong(before, "( [ { , = : return if while && || and or not") || before?.type === "interpolation",
  close: (_, after) => after === undefined || isCloser(after) || isAmong(after, ", ; : ? { && || and or"),
  /** After a value, and so before an operator. */
  infix: (before) => endsValue(before),
  prefix: (before) => !endsValue(before),
  joined: (_, after) => after?.gap === "",
  spaced: (_, after) => after?.gap !== "",
  dot: (before) => before?.type === ".",
  /** Where an argument or a parameter starts. */
  listed: (before) => isAmong(before, "( , |"),
};

export interface Match {
  /** The index after it. */
  end: number;
  captures: Word[][];
}

function matchItems(items: string[], words: readonly Word[], at: number, error?: Word): Match | undefined {
  const [item, ...rest] = items;
  if (item === undefined) return { end: at, captures: [] };
  const name = /^<(\w+)>$/.exec(item)?.[1] ?? "";
  if (name === "error") return words[at] === error ? matchItems(rest, words, at) : undefined;
  const place = PLACES[name];
  if (place !== undefined) {
    const [before, after] = words[at] ? [words[at].previous, words[at]] : [words.at(-1), words.at(-1)?.next];
    return place(before, after) ? matchItems(rest, words, at, error) : undefined;
  }
  const isOptional = /\w\?$/.test(item);
  const texts = item.startsWith("|") ? [item] : item.replace(/(?<=\w)\?$/, "").split("|");
  const ends = (PARTS[name] ?? one(({ text }) => texts.includes(text)))(words, at);
  for (const end of isOptional ? [...ends, at] : ends) {
    const match = end > 0 || isOptional || name === "any" ? matchItems(rest, words, end, error) : undefined;
    if (match === undefined) continue;
    return name || texts.length > 1 ? { ...match, captures: [words.slice(at, end), ...match.captures] } : match;
  }
  return undefined;
}

/** A word after a dot is the name of a method, so no match starts there unless it says `<dot>` or `<error>`. */
export function match(pattern: string, words: readonly Word[], at = 0, error?: Word): Match | undefined {
  if (words[at]?.previous?.type === "." && !/<dot>|<error>/.test(pattern)) return undefined;
  return matchItems(pattern.split(" "), words, at, error);
}
