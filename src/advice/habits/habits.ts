// Mends a line in one pass from left to right. Every habit reads the writer's own words, and none another's result.
import { encodeText } from "../../../runtime/core/utf8.js";
import { QuietReporter, TooManyErrors } from "../../diagnostics/diagnostic.js";
import { SourceText, type Span } from "../../diagnostics/source-text.js";
import { parseModule } from "../../syntax/parse.js";
import type { Advice } from "../advice.js";
import { match } from "../source/patterns.js";
import type { Place } from "../source/place.js";
import { codeOfWords, type Word } from "../source/words.js";
import { fill } from "../wording.js";
import { CALLS } from "./calls.js";
import { CLASSES, MEMBERS } from "./classes.js";
import { CONTROL } from "./control.js";
import { DECLARATIONS } from "./declarations.js";
import { EXTENSIONS, HEADS } from "./extensions.js";
import { FUNCTIONS, parameterNames } from "./functions.js";
import type { Found, Habit, Mend } from "./habit.js";
import { IMPORTS } from "./imports.js";
import { LITERALS, QUOTING } from "./literals.js";
import { OPERATORS } from "./operators.js";

const MAX_WORDS = 80;
const MAX_RULES_SHOWN = 4;

interface Applied extends Mend {
  says: string;
  words: Word[];
}

class Mending {
  readonly applied: Applied[] = [];
  private readonly inCode: Habit[];
  private readonly inHeads: Habit[];
  private readonly mended = new Map<string, string>();

  /** The shape of a statement comes before its parts. */
  constructor(private readonly place: Place) {
    const { allowsExtensions } = place.draft.program;
    const statements = [...QUOTING, ...IMPORTS, ...CLASSES, ...CONTROL, ...(allowsExtensions ? EXTENSIONS : [])];
    this.inCode = [...statements, ...FUNCTIONS, ...DECLARATIONS, ...LITERALS, ...OPERATORS, ...CALLS];
    this.inHeads = [...MEMBERS, ...(allowsExtensions ? HEADS : []), ...QUOTING];
  }

  readonly inWren = (words: Word[] = []): string => {
    const key = `${words[0]?.start} ${words.length}`;
    let code = this.mended.get(key);
    if (code !== undefined) return code;
    code = "";
    for (let at = 0; at < words.length; ) {
      const word = words[at] as Word;
      const found = this.mendAt(words, at);
      const text = found?.code ?? word.text;
      code += (code === "" || code.endsWith("\n") || /^(\s|$)/.test(text) ? "" : word.gap) + text;
      at += found?.words.length ?? 1;
    }
    this.mended.set(key, code);
    return code;
  };

  private mendAt(words: Word[], at: number): Applied | undefined {
    const { place, inWren } = this;
    const first = words[at] as Word;
    for (const [rule, ...forms] of place.draft.isInClassBody(first) ? this.inHeads : this.inCode) {
      for (const [pattern, mendFor] of forms) {
        const { end = at, captures = [] } = match(pattern, words, at) ?? {};
        if (end === at) continue;
        const parts = [words.slice(at, end), ...captures];
        const found: Found = { place, first, words: parts, texts: parts.map(codeOfWords), inWren };
        const mend = mendFor(found);
        if (mend === undefined) continue;
        const says = mend.says ?? rule.replace(/\$(\d)/g, (_, digit) => found.texts[digit] ?? "");
        const applied = { ...mend, says, code: codeOf(mend, found), words: parts[0] as Word[] };
        this.applied.push(applied);
        return applied;
      }
    }
    return undefined;
  }
}

function codeOf({ code, isFilled }: Mend, { words, inWren }: Found): string {
  if (isFilled) return code;
  const named = code.replace(/@(\d)/g, (_, digit) => parameterNames(words[digit] ?? []).join(", "));
  const values = words.map((part, index) => (index > 0 && code.includes(`$${index}`) ? inWren(part) : ""));
  return fill(named.replace("{||", "{"), values);
}

/** Whether the compiler's parser finds nothing wrong with some code, in the place of a span. */
function parsesThere(code: string, { start, end }: Span, { draft }: Place): boolean {
  const bytes = encodeText(code);
  const source = new SourceText("", "", draft.source.bytes.slice(0, start) + bytes + draft.source.bytes.slice(end));
  const reporter = new QuietReporter(source);
  try {
    parseModule(reporter, { extensions: draft.program.allowsExtensions });
  } catch (thrown) {
    if (!(thrown instanceof TooManyErrors)) throw thrown;
  }
  const [first, last] = [source.lineOf(start), source.lineOf(start + bytes.length)];
  return reporter.offsets.every((offset) => source.lineOf(offset) < first || source.lineOf(offset) > last);
}

/** Advice on what the line of an error has from other languages. With `word`, only if that is a part of it. */
export function adviseOnHabits(place: Place, word?: Word): Advice | undefined {
  const { line, below, draft } = place;
  if (line.length > MAX_WORDS) return undefined;
  const mending = new Mending(place);
  const code = mending.inWren(line).trimEnd();
  const applied = mending.applied.toSorted(
    ({ words: left }, { words: right }) => (left[0]?.start ?? 0) - (right[0]?.start ?? 0) || right.length - left.length,
  );
  if (applied.length === 0 || (word && !applied.some(({ words }) => words.includes(word)))) return undefined;
  const shown = applied.find(({ kind }) => kind === "example");
  if (shown !== undefined) return { says: shown.says, write: shown.code || undefined };

  const says = [...new Set(applied.map(({ says }) => says))].slice(0, MAX_RULES_SHOWN).join("\n");
  const span = { start: line[0]?.start ?? 0, end: line.at(-1)?.end ?? 0 };
  const replacement = code.replaceAll("\n", `\n${/^\s*/.exec(place.error.sourceLine)?.[0]}`);
  // A line that the next one goes on with is only a part of an expression.
  const isWhole = below[0]?.type !== "." && below[0]?.type !== "|>" && draft.source.lineOf(span.end) === line[0]?.line;
  const isSure = isWhole && applied.every(({ kind }) => kind === "fix") && parsesThere(replacement, span, place);
  return { says, write: code || undefined, ...(isSure && { replaces: place.extentOf(line), replacement }) };
}
