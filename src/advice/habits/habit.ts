// The notation of the tables of mistakes.
import { isAmong } from "../source/patterns.js";
import type { Place } from "../source/place.js";
import { codeOfWords, itemsOf, type Word } from "../source/words.js";
import { wrenType } from "../vocabulary/words.js";
import { fill } from "../wording.js";

/** Each rule of Wren's, with the ways of breaking it. `$1` is a capture. Forms with words of their own are under "". */
export type Habits = Readonly<Record<string, Form[]>>;

export type Form = readonly [pattern: string, mend: (found: Found) => Mend | undefined];

/** A match of a pattern. Its captures count from 1, and 0 is all of it. */
export interface Found {
  place: Place;
  words: Word[][];
  first: Word;
  /** As they are written. */
  texts: string[];
  /** Gives some of the words in Wren, with the habits in them mended. */
  inWren(words: Word[]): string;
}

export interface Mend {
  /**
   * A `fix` takes the place of the match, and surely means what the writer meant, so an editor may apply it.
   * A `draft` takes its place too, but is the writer's to finish or to judge. An `example` stands for the whole line.
   */
  kind: "fix" | "draft" | "example";
  code: string;
  /** Default: what its rule says. */
  says?: string;
}

const C_TYPES = /^([A-Z]|(int|long|short|float|double|char|bool|boolean|byte|string|void|float64|size_t)\b)/;
export const isTypeName = (text = ""): boolean => C_TYPES.test(text);

/** The names in another language's list of parameters, with their defaults. */
function parametersIn(words: Word[]): string[] {
  return itemsOf(words[0]?.type === "(" ? words.slice(1, -1) : words).flatMap((item) => {
    const end = item.findIndex((word) => isAmong(word, ": ="));
    const names = item.slice(0, end < 0 ? undefined : end).filter(({ type }) => type === "name");
    const name = (isTypeName(names[0]?.text) || isAmong(names[0], "const final") ? names.at(-1) : names[0])?.text;
    const value = item.slice(item.findIndex(({ type }) => type === "=") + 1);
    if (name === undefined || name === "void" || name === "self") return [];
    return value.length < item.length ? `${name} = ${codeOfWords(value)}` : name;
  });
}

/** In a template, `$1` is a capture in Wren, `@1` the parameters that it lists, and `#1` the type that it names. */
export function filled(template: string, { words, texts, inWren }: Found): string {
  const values = words.map((part, index) => (index > 0 && template.includes(`$${index}`) ? inWren(part) : ""));
  const named = template
    .replace(/#(\d)/g, (_, digit) => wrenType(texts[digit] ?? ""))
    .replace(/@(\d)/g, (_, digit) => parametersIn(words[digit] ?? []).join(", "));
  return fill(named.replace("{||", "{"), values);
}

/** A template, or a function that gives the code. It gives none if the match is no mistake. */
type Code = string | ((found: Found) => string | undefined);
export type Test = (found: Found) => unknown;

function form(pattern: string, code: Code, applies: Test | undefined, kindOf: (found: Found) => Mend["kind"]): Form {
  const mend: Form[1] = (found) => {
    if (applies && !applies(found)) return undefined;
    const written = typeof code === "string" ? filled(code, found) : code(found);
    return written === undefined ? undefined : { kind: kindOf(found), code: written };
  };
  return [pattern, mend];
}

// A pattern must match no good Wren, unless it has a test.
export const fix = (pattern: string, code: Code, applies?: Test): Form => form(pattern, code, applies, () => "fix");
export const draft = (pattern: string, code: Code, applies?: Test): Form => form(pattern, code, applies, () => "draft");
export const example = (pattern: string, code: Code = "", applies?: Test): Form =>
  form(pattern, code, applies, () => "example");
/** A fix where it is sure, and otherwise a draft. */
export const fixIf = (isSure: Test, pattern: string, code: Code, applies?: Test): Form =>
  form(pattern, code, applies, (found) => (isSure(found) ? "fix" : "draft"));

/** Wren does not reserve the first word of the match, so a program may have a use of its own for it. */
export const isFree: Test = ({ first, place }) => !place.sees(first.text) && !place.draft.defines(first.text);
