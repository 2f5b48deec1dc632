import type { Place } from "../source/place.js";
import { BRACES } from "./control.js";
import { type Habit, instead, type Mend } from "./habit.js";

const LOOP = "Wren's 'for' goes over a sequence, as in for (item in list).";

function countingLoop([, name = "", from = "", comparison = "", to = "", change = ""]: string[]): Mend {
  const says = "Wren's 'for' goes over a sequence, such as a range: '...' leaves out its end, and '..' includes it.";
  const isUp = comparison.startsWith("<");
  const sign = isUp ? "\\+" : "-";
  const isByOne = new RegExp(`^(${name}${sign}{2}|${sign}{2}${name}|${name}(${sign}=|=${name}${sign})1)$`).test(
    change.replaceAll(" ", ""),
  );
  if (isByOne) {
    const write = `for (${name} in ${from}${comparison.endsWith("=") ? ".." : "..."}${to})`;
    const isUpToCount = from === "0" && comparison === "<" && !to.includes("-");
    if (isUpToCount || (/^-?\d+$/.test(from) && /^-?\d+$/.test(to))) return { says, write };
    const caution = `A range runs the other way if ${from} ${isUp ? ">" : "<"} ${to}. If that can happen, use 'while'.`;
    return { says: `${says}\n${caution}`, write, isPartial: true };
  }
  const step = change.replace(/^(\w+) *([-+*/])= */, "$1 = $1 $2 ");
  const shows = `var ${name} = ${from}\nwhile (${name} ${comparison} ${to}) {\n  …\n  ${step}\n}`;
  return {
    says: `Wren's 'for' goes over a sequence, as in for (${name} in ${from}...${to}), by steps of 1. For other steps, use 'while'.`,
    shows,
  };
}

function steppingLoop(name = "", from = "", comparison = "", to = "", step = ""): Mend {
  const change = step.startsWith("-") ? `${name} -= ${step.slice(1)}` : `${name} += ${step}`;
  const mend = countingLoop(["", name, from, comparison, to, change]);
  return { says: mend.says, shows: mend.shows ?? `${mend.write} {` };
}

function pairLoop([, first, second, sequence = ""]: string[]): Mend {
  const says = "A loop has one variable.";
  const [, maker, inner] = /^(enumerate|ipairs|range|pairs)[ (]([^()]*)\)?$/.exec(sequence) ?? [];
  if (inner !== undefined && maker !== "pairs") {
    if (first === "_") return { says: LOOP, shows: `for (${second} in ${inner}) {` };
    return {
      says: `${says} For the index too, loop over the indexes.`,
      shows: `for (${first} in 0...${inner}.count) {\n  var ${second} = ${inner}[${first}]`,
    };
  }
  const map = inner ?? sequence.replace(/\.(items|entries)\(\)$/, "");
  return {
    says: `${says} A map gives entries, each with a 'key' and a 'value'.`,
    shows: `for (entry in ${map}) {\n  var ${first} = entry.key\n  var ${second} = entry.value`,
  };
}

/** JavaScript's `for…in` gives indexes or keys, which shows where the variable is used as a subscript. */
function keyLoop([, name = "", sequence = ""]: string[], { draft }: Place): Mend | undefined {
  if (!draft.masks.some((mask) => mask.includes(`${sequence}[${name}]`))) return undefined;
  const kind = draft.valueOf(sequence)?.name;
  return {
    says: "'for' declares its variable by itself, and gives elements. For a list's indexes use a range, and for a map's keys '.keys'.",
    write: `for (${name} in ${kind === "Map" ? `${sequence}.keys` : `0...${sequence}.count`}`,
    isPartial: kind !== "Map" && kind !== "List",
  };
}

export const loopHabits = (): Habit[] => [
  [
    /\bfor \(? (?:<type>\s+|var\s+)?(\w+) :?= (<item>) ; \1 ([<>]=?) (<item>) ; ([^(){};]*[^(){};\s])(?: \))?/,
    countingLoop,
  ],
  [/\bfor (?:\( ; ; \) |(?=\{$))/, "An endless loop is a 'while'.", "while (true) "],
  [/\bfor\b[^;]*;[^;]*;/, instead(`${LOOP} A range counts, and 'while' does the rest.`, "for (i in 0...10) {")],
  [
    /^for (\w+) = (<item>) , (<item>) , (-?\w+)\s+do$/,
    ([, name, from, to, step = ""]) => steppingLoop(name, from, step.startsWith("-") ? ">=" : "<=", to, step),
  ],
  [/^for (\w+) = (<item>), (.+?) do$/, `${LOOP} ${BRACES}`, "for ($1 in $2..$3) {"],
  [/^for \(? (?:const|let|var)? [[(]?(\w+), (\w+)[\])]? (?:in|of|:=)\s+((?:range\s+)?<operand>)/, pairLoop],
  [/^for (\w+) := range (<operand>)/, LOOP, "for ($1 in 0...$2.count)"],
  [/\bfor \( (?:var|let|const)\s+(\w+)\s+in\s+(<operand>)/, keyLoop],
  [/\bfor each \( (?:\w+\s+)?(\w+)\s+in\b/, "Wren's word for 'foreach' is 'for'.", "for ($1 in"],
  [
    /\bfor \( (?:(?:var|<type>)\s+(\w+)\s+in\b|(?:(?:var|<type>)\s+)?(\w+)(?:\s+of\b| :))/,
    ([, first, second]) => ({
      says: "A loop is written for (item in sequence), which declares its variable by itself.",
      write: `for (${first || second} in`,
    }),
  ],
  [
    /^for\s+(\w+)\s+(?:in|of)\s+(.+?)(?: (\{)| :|\s+do)?$/,
    ([, name, sequence, brace]) => ({
      says: `The head of a 'for' is in parentheses.${brace ? "" : ` ${BRACES}`}`,
      write: `for (${name} in ${sequence}) {`,
    }),
  ],
  [/^for\s+(\w+)\s+in\s+(.+?) (?::|(?=\{)) (?=\S)/, "The head of a 'for' is in parentheses.", "for ($1 in $2) "],
  [/^for\s+(?!\()(?!.*\bin\b)(.+?) \{$/, "A loop with only a condition is a 'while'.", "while ($1) {"],
  [/^(for \(<inside>\)) (?::|do)$/, BRACES, "$1 {"],
  [
    /(?<=\bfor \( \w+\s+in\s+<operand>)\s+(to|until|upto|downto)\s+/,
    ([, word]) => ({
      says: "A range is written with dots: '..' includes its end, and '...' does not.",
      write: word === "until" ? "..." : "..",
    }),
  ],
  [
    /\bfor \( (\w+)\s+in\s+(<operand>) (\.\.\.?) (<operand>)\s+(?:step|by)\s+(<operand>)/,
    ([, name, from, dots, to, step]) => steppingLoop(name, from, dots === ".." ? "<=" : "<", to, step),
  ],
];
