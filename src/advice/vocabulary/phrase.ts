import { fill } from "../wording.js";

/**
 * Other languages' names for something, Wren's code for it, and what else must be said. In the code, `$0` is the
 * receiver and `$1` the first argument. A row with no code says that Wren has nothing of the kind.
 */
export type Phrase = readonly [names: string, code: string, note?: string];

export interface Translation {
  /** Missing if Wren has nothing of the kind. */
  code: string | undefined;
  note: string | undefined;
  /** Whether the code surely does what the writer's would have done. */
  isComplete: boolean;
}

/** `starts_with`, `startswith` and `StartsWith` are one name. */
export function plainSpelling(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}

function arityOf([, code]: Phrase): number {
  return Math.max(0, ...[...code.matchAll(/\$(\d)/g)].map(([, digit]) => Number(digit)));
}

/** A block goes after the parentheses. */
function withBlockOutside(code: string, values: readonly string[]): string {
  const last = `\\$${values.length}`;
  if (!/^\{\s*(\||\n)/.test(values.at(-1) ?? "")) return code;
  return code.replace(new RegExp(`\\((${last})\\)`), " $1").replace(new RegExp(`, (${last})\\)`), ") $1");
}

/** Unlike `translate`, this takes only the exact spelling. */
export function phraseFor(phrases: readonly Phrase[], name: string): Phrase | undefined {
  return phrases.find(([names]) => names.split(" ").includes(name));
}

/** One send, with each value in its turn. Anything more, such as a range or a block, only resembles the original. */
function isRenaming(template: string): boolean {
  const places = template.match(/\$\d/g) ?? [];
  const isInOrder = places.every((place, index) => index === 0 || place > (places[index - 1] as string));
  return isInOrder && !/\.\.|…|\{\|/.test(template) && (template.match(/\.\w|\w\[| [-+*/%=?]+ /g) ?? []).length <= 1;
}

/** The values start with the receiver. */
export function translate(phrases: readonly Phrase[], name: string, operands: string[]): Translation | undefined {
  const values = operands.slice(1);
  const rows = phrases.filter(([names]) => plainSpelling(names).split(" ").includes(plainSpelling(name)));
  const row = rows.find((phrase) => arityOf(phrase) === values.length) ?? rows[0];
  if (row === undefined) return undefined;
  const [, template, ownNote] = row;
  const dropped = template === "" || template.includes("…") || ownNote ? [] : values.slice(arityOf(row));
  const note = dropped.length === 0 ? ownNote : `This way takes no ${dropped.join(", ")}.`;
  const fits = arityOf(row) === values.length;
  const standIns = ["", "a", "b", "c"].slice(operands.length);
  const code = fill(fits ? withBlockOutside(template, values) : template, [...operands, ...standIns]) || undefined;
  return { code, note, isComplete: fits && note === undefined && isRenaming(template) };
}
