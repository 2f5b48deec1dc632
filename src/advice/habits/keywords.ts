import { nearSpellings } from "../../../runtime/trace/spelling.js";
import type { Place } from "../source/place.js";
import { didYouMean } from "../wording.js";
import type { Habit, Mend } from "./habit.js";

/** What follows each keyword, and so shows that a word like it was meant to be it. */
const FOLLOWERS: Readonly<Record<string, RegExp>> = {
  class: /^\s+[A-Z]\w*\s*(\{|is\b)/,
  construct: /^\s+new\b/,
  static: /^\s+\w+\s*[({=]/,
  import: /^\s+"/,
  var: /^\s+\w+\s*=/,
  return: /^\s+[\w"[]/,
  if: /^\s*\(.*\)\s*[\w{]/,
  while: /^\s*\(.*\)\s*[\w{]/,
  for: /^\s*\(\w+\s+in\b/,
  else: /^\s*(\{|if\b)/,
};

function misspeltKeyword([, word = "", rest = ""]: string[], { draft }: Place): Mend | undefined {
  const [keyword] = nearSpellings(word, Object.keys(FOLLOWERS), 1);
  const isMeant = keyword !== undefined && keyword !== word && FOLLOWERS[keyword]?.test(rest);
  // `val` is right in another language, and has advice of its own.
  if (!isMeant || word === "val" || draft.variablesNamed(word).length > 0) return undefined;
  return { says: didYouMean([keyword]), write: keyword };
}

export const keywordHabits = (): Habit[] => [[/(?<=^|\} )([A-Za-z]+)\b(?=(.+))/, misspeltKeyword]];
