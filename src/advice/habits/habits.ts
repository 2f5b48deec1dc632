import type { Advice } from "../advice.js";
import { maskOf } from "../source/mask.js";
import type { Place } from "../source/place.js";
import { fill } from "../wording.js";
import { callHabits } from "./calls.js";
import { classHabits, memberHabits } from "./classes.js";
import { controlHabits } from "./control.js";
import { declarationHabits } from "./declarations.js";
import { extensionHabits, headHabits, labelHabits } from "./extensions.js";
import { fieldHabits } from "./fields.js";
import { functionHabits, oneLineHabits } from "./functions.js";
import { type Habit, type Mend, patternOf } from "./habit.js";
import { importHabits } from "./imports.js";
import { keywordHabits } from "./keywords.js";
import { literalHabits, quotingHabits, semicolonHabits } from "./literals.js";
import { loopHabits } from "./loops.js";
import { operatorHabits } from "./operators.js";

const MAX_LINE = 240;
const MAX_MATCHES = 8;
const MAX_RULES_SHOWN = 4;

/** Each works on what those before it have written, so the shape of a statement comes before its parts. */
const codeHabits = (allowsExtensions: boolean): Habit[] => [
  ...importHabits(),
  ...classHabits(),
  ...controlHabits(),
  ...loopHabits(),
  ...semicolonHabits(),
  ...(allowsExtensions ? labelHabits() : []),
  ...functionHabits(),
  ...declarationHabits(),
  ...(allowsExtensions ? extensionHabits() : []),
  ...literalHabits(),
  ...fieldHabits(),
  ...operatorHabits(),
  ...callHabits(),
  ...oneLineHabits(),
];

function balanceOf(code: string): number {
  return maskOf(code).replace(/[^{]/g, "").length - maskOf(code).replace(/[^}]/g, "").length;
}

/** One line, as habit after habit is taken out of it. */
class Mending {
  readonly found: (Mend & { match: string })[] = [];

  constructor(
    public code: string,
    private readonly place: Place,
  ) {}

  get example(): string | undefined {
    return this.found.find(({ shows }) => shows !== undefined)?.shows;
  }

  /** `from` gives the column from which the habits may look. */
  apply(habits: readonly Habit[], from: (mask: string) => number = () => 0): void {
    let mask = maskOf(this.code).trimEnd();
    for (const habit of habits) {
      const pattern = patternOf(habit);
      for (let count = 0; count < MAX_MATCHES && this.example === undefined; count++) {
        const offset = from(mask);
        const match = pattern.exec(mask.slice(offset));
        if (match === null) break;
        const groups = [...(match.indices ?? [])].map((span) =>
          span ? this.code.slice(offset + span[0], offset + span[1]) : "",
        );
        const mend = this.mendFor(habit, groups);
        if (mend !== undefined) this.found.push({ ...mend, match: groups[0] ?? "" });
        // The next match may be inside this one, as one call is inside another.
        pattern.lastIndex = match.index + 1;
        if (mend?.write === undefined) continue;
        const start = offset + match.index;
        this.code = this.code.slice(0, start) + mend.write + this.code.slice(start + match[0].length);
        mask = maskOf(this.code).trimEnd();
        pattern.lastIndex = mend.write === groups[0] ? match.index + 1 : match.index;
      }
    }
  }

  private mendFor([, says, write]: Habit, groups: string[]): Mend | undefined {
    if (typeof says === "function") return says(groups, this.place);
    return { says: says.replace(/\$(\d)/g, (_, digit) => groups[digit] ?? ""), write: write && fill(write, groups) };
  }
}

/** Advice on what the line of an error has from other languages. With `word`, only if that is a part of it. */
export function adviseOnHabits(place: Place, word?: string): Advice | undefined {
  const { line, classBrace, mask, text } = place;
  if (mask.length > MAX_LINE || maskOf(text) !== mask) return undefined;
  const whole = place.extentOf(line);
  // A class may be all on one line.
  const isInline = classBrace?.line === line;
  const start = isInline ? classBrace.column + 1 + mask.slice(classBrace.column + 1).search(/\S|$/) : whole.column - 1;
  const end =
    isInline && classBrace.endLine === line
      ? mask.slice(0, classBrace.endColumn).trimEnd().length
      : whole.endColumn - 1;
  const original = text.slice(start, /#|--/.test(mask) ? undefined : end);

  const { allowsExtensions } = place.draft.program;
  const mending = new Mending(original, place);
  mending.apply([...quotingHabits(), ...keywordHabits()]);
  if (place.startsMember) mending.apply([...memberHabits(), ...(allowsExtensions ? headHabits() : [])]);
  mending.apply(codeHabits(allowsExtensions), (code) => (place.startsMember ? code.search(/\{|$/) : 0));

  const { code, found, example } = mending;
  if (word !== undefined && !found.some(({ match }) => match.match(/\w+|\S/g)?.includes(word))) return undefined;
  const rules = found.filter(({ shows }) => example === undefined || shows !== undefined).map(({ says }) => says);
  const says = [...new Set(rules)].slice(0, MAX_RULES_SHOWN).join("\n");
  if (says === "" || example !== undefined || code === original || code === "") {
    return says === "" ? undefined : { says, write: example || undefined };
  }
  const isWhole = found.every(({ write, isPartial }) => write !== undefined && !isPartial);
  if (!isWhole || balanceOf(code) !== balanceOf(original) || code.includes("…")) return { says, write: code };
  const replaces = { ...whole, column: start + 1, endColumn: start + original.length + 1 };
  return { says, write: code, replaces, replacement: code.replaceAll("\n", `\n${text.slice(0, whole.column - 1)}`) };
}
