// Applies the tables: to a whole line, or at the place of an error.
import { extentOf } from "../../diagnostics/diagnostic.js";
import type { Advice, Rule } from "../advice.js";
import { match } from "../source/patterns.js";
import type { Place } from "../source/place.js";
import { codeOfWords, type Word } from "../source/words.js";
import { CALLS } from "./calls.js";
import { CLASSES, MEMBERS } from "./classes.js";
import { CONTROL } from "./control.js";
import { DECLARATIONS } from "./declarations.js";
import { EXTENSIONS, HEADS } from "./extensions.js";
import { FUNCTIONS } from "./functions.js";
import type { Form, Found, Habits, Mend } from "./habit.js";
import { IMPORTS } from "./imports.js";
import { LITERALS, QUOTING } from "./literals.js";
import { OPERATORS } from "./operators.js";

const MAX_WORDS = 80;
const MAX_RULES_SHOWN = 4;

/** The shape of a statement comes before its parts. */
const IN_CODE = [QUOTING, IMPORTS, CLASSES, CONTROL, EXTENSIONS, FUNCTIONS, DECLARATIONS, LITERALS, OPERATORS, CALLS];
const IN_CLASS_BODY = [MEMBERS, HEADS, QUOTING];

type Row = [says: string, ...Form];
type Applied = Required<Mend> & { words: Word[] };

const rowsOf = (habits: Habits): Row[] =>
  Object.entries(habits).flatMap(([says, forms]) => forms.map((form): Row => [says, ...form]));

function apply(row: Row, all: Word[], at: number, place: Place, inWren: Found["inWren"]): Applied | undefined {
  const [rule, pattern, mendFor] = row;
  const { end = at, captures = [] } = match(pattern, all, at, place.after[0] ?? place.below[0]) ?? {};
  if (end === at) return undefined;
  const words = [all.slice(at, end), ...captures];
  const texts = words.map(codeOfWords);
  const mend = mendFor({ place, first: all[at] as Word, words, texts, inWren });
  return (
    mend && { says: rule.replace(/\$(\d)/g, (_, digit) => texts[digit] ?? ""), ...mend, words: all.slice(at, end) }
  );
}

/** Makes a rule of a table whose patterns each have an `<error>`. They may run over the end of a line. */
export function atError(habits: Habits): Rule<Place> {
  return (place) => {
    const before = [...place.above, ...place.before].slice(-MAX_WORDS);
    const words = [...before, ...place.after, ...place.below].slice(0, 2 * MAX_WORDS);
    for (const row of rowsOf(habits)) {
      for (let at = 0; at <= before.length; at++) {
        const found = apply(row, words, at, place, codeOfWords);
        if (found?.kind === "example") return { says: found.says, write: found.code || undefined };
        if (found) return place.mend(found.says, found.code, found.words, found.kind === "fix");
      }
    }
    return undefined;
  };
}

/** Mends a line in one pass from left to right. Every habit reads the writer's own words, and none another's result. */
function mendLine(place: Place): { code: string; applied: Applied[] } {
  const { draft } = place;
  const isAllowed = (table: Habits): boolean => draft.program.allowsExtensions || ![EXTENSIONS, HEADS].includes(table);
  const [inCode = [], inClassBody = []] = [IN_CODE, IN_CLASS_BODY].map((all) => all.filter(isAllowed).flatMap(rowsOf));
  const applied: Applied[] = [];

  function inWren(words: Word[]): string {
    const pieces: Word[] = [];
    for (let at = 0, word = words[0]; word !== undefined; word = words[at]) {
      let found: Applied | undefined;
      for (const row of draft.isInClassBody(word) ? inClassBody : inCode)
        found ??= apply(row, words, at, place, inWren);
      if (found) applied.push(found);
      pieces.push({ ...word, text: found?.code ?? word.text });
      at += found?.words.length ?? 1;
    }
    return codeOfWords(pieces);
  }

  const code = inWren(place.line).trimEnd();
  applied.sort(({ words: a }, { words: b }) => (a[0]?.start ?? 0) - (b[0]?.start ?? 0) || b.length - a.length);
  return { code, applied };
}

/** Advice on what the line of an error has from other languages. With `word`, only if that is a part of it. */
export function adviseOnHabits(place: Place, word?: Word): Advice | undefined {
  const { line, below, draft } = place;
  if (line.length > MAX_WORDS) return undefined;
  const { code, applied } = mendLine(place);
  if (applied.length === 0 || (word && !applied.some(({ words }) => words.includes(word)))) return undefined;
  const shown = applied.find(({ kind }) => kind === "example");
  if (shown !== undefined) return { says: shown.says, write: shown.code || undefined };

  const says = [...new Set(applied.map(({ says }) => says))].slice(0, MAX_RULES_SHOWN).join("\n");
  const span = { start: line[0]?.start ?? 0, end: line.at(-1)?.end ?? 0 };
  const replacement = code.replaceAll("\n", `\n${/^\s*/.exec(place.error.sourceLine)?.[0]}`);
  // A line that the next one goes on with is only a part of an expression.
  const isWhole = below[0]?.type !== "." && below[0]?.type !== "|>" && draft.source.lineOf(span.end) === line[0]?.line;
  const isSure = isWhole && applied.every(({ kind }) => kind === "fix") && draft.accepts(replacement, span);
  return { says, write: code || undefined, ...(isSure && { replaces: extentOf(draft.source, span), replacement }) };
}
