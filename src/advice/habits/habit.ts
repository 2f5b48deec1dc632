import type { Place } from "../source/place.js";
import type { Word } from "../source/words.js";

/** A match of a pattern. Its captures count from 1, and 0 is all of it. */
export interface Found {
  place: Place;
  words: Word[][];
  first: Word;
  /** As they are written. */
  texts: string[];
  /** Gives some of the words in Wren, with the habits in them mended. */
  inWren(words: Word[] | undefined): string;
}

/** What to do about a match. In the code, `$1` is a capture in Wren, and `@1` the names of the parameters in one. */
export interface Mend {
  /**
   * A `fix` takes the place of the match, and surely means what the writer meant, so an editor may apply it.
   * A `draft` takes its place too, but is the writer's to finish or to judge. An `example` stands for the whole line.
   */
  kind: "fix" | "draft" | "example";
  code: string;
  /** Default: what its habit says. */
  says?: string;
  /** Whether it has its captures in it already. */
  isFilled?: boolean;
}

export type Form = readonly [pattern: string, mend: (found: Found) => Mend | undefined];

/** A rule of Wren's, and the ways in which other languages break it. */
export type Habit = readonly [says: string, ...forms: Form[]];

type Test = (found: Found) => unknown;

const form =
  (kind: Mend["kind"]) =>
  (pattern: string, code = "", applies: Test = () => true): Form => [
    pattern,
    (found) => (applies(found) ? { kind, code } : undefined),
  ];

/** A pattern must match no good Wren, unless it has a test. */
export const fix = form("fix");
export const draft = form("draft");
export const example = form("example");

/** Wren does not reserve the word, so a program may have a use of its own for it. */
export const isFree =
  (word: string): Test =>
  ({ place }) =>
    !place.sees(word) && !place.draft.defines(word);
