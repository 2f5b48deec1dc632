import { FILLER } from "../source/mask.js";
import type { Place } from "../source/place.js";
import { fill } from "../wording.js";

/** What a habit says, and does to the line. */
export interface Mend {
  says: string;
  /** Takes the place of the match. */
  write?: string | undefined;
  /** Code to show in place of the mended line, where Wren's way is another shape altogether. */
  shows?: string | undefined;
  /** Whether the writer has more to do than to accept the mended line. */
  isPartial?: boolean | undefined;
}

/** It gets the match and then each group, as they are written. */
export type Mender = (groups: string[], place: Place) => Mend | undefined;

/**
 * A pattern, what to say, and what to write in the place of the match, with `$1` for a group. The pattern sees a
 * line with its strings and comments masked. In it, a space is all the space that is there, if any, and `<name>` is one of `PARTS`.
 * It must match nothing that is good Wren, unless a mender looks the names up.
 */
export type Habit = readonly [finds: RegExp, says: string, write?: string] | readonly [finds: RegExp, mend: Mender];

/** For a habit that has no counterpart to put in its place. */
export const instead =
  (says: string, shows = ""): Mender =>
  () => ({ says, shows });

/** For a pattern that good Wren can match too, and so needs a look at its place. */
export const when =
  (applies: (place: Place, groups: string[]) => unknown, says: string, write: string): Mender =>
  (groups, place) =>
    applies(place, groups) ? { says, write: fill(write, groups) } : undefined;

const nested = (inner: string): string => `(?:[^()\\[\\]{}]|[(\\[{]${inner}[)\\]}])*`;
const INSIDE = nested(nested(nested("[^()\\[\\]{}]*")));
const BRACKETS = `[(\\[{]${INSIDE}[)\\]}]`;
const STRING = `"(?:${FILLER}|\\(${INSIDE}\\))*"`;
const KEYWORD = "(?:if|else|while|for|in|is|return|var|class|import|static|construct|foreign|and|or|not)\\b";
const NAME = `(?!${KEYWORD})[A-Za-z_]\\w*`;

const PARTS: Readonly<Record<string, string>> = {
  name: `\\b${NAME}\\b`,
  string: STRING,
  /** What is between quotes. */
  text: `${FILLER}*`,
  /** Anything with its brackets balanced, and the same with no comma outside them. */
  inside: INSIDE,
  item: `(?:[^()\\[\\]{},;]|${BRACKETS})*(?:[^()\\[\\]{},;\\s]|${BRACKETS})`,
  /** A value with its sends and subscripts, and no operator. */
  operand: `(?<![\\w."${FILLER}])(?:\\b${NAME}|\\d+(?:\\.\\d+)?|${STRING}|[(\\[]${INSIDE}[)\\]])(?:\\.\\w+|[(\\[]${INSIDE}[)\\]])*(?!\\w)`,
  /** A type, as C, Java or TypeScript has it. */
  type: `(?:(?:unsigned|const|struct)\\s+)?\\b${NAME}(?:::\\w+)?(?:<[\\w\\s,<>?]*>)?(?:\\[\\])*`,
  /** Where a statement can start, and where it can end. */
  start: "(?<=^|[{|]\\s*|\\)\\s+|\\belse\\s+)",
  end: "(?=\\s*(?:$|[;}]|else\\b))",
};

export function patternOf([finds]: Habit): RegExp {
  const source = finds.source.replace(/\[(?:\\.|[^\]])*\]|\\.| |<(\w+)>/g, (found, part?: string) =>
    found === " " ? "\\s*(?!\\s)" : part === undefined ? found : `(?:${PARTS[part]})`,
  );
  return new RegExp(source, "dg");
}
