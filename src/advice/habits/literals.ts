// Comments, strings, semicolons, numbers and collections.
import { FILLER, maskOf } from "../source/mask.js";
import type { Place } from "../source/place.js";
import { FORMAT_SLOT } from "../vocabulary/functions.js";
import { interleaved, itemsOf, NO_FORMAT_STRINGS } from "../wording.js";
import type { Habit, Mend } from "./habit.js";

const INTERPOLATION = "A value goes into a string inside %( ).";
const SEMICOLON = "Wren has no semicolons: a statement ends with its line";

function doubleQuoted(text: string): string {
  return `"${text.replace(/\\?["'`%]/g, (found) => (/["%]/.test(found) ? `\\${found.at(-1)}` : found.slice(-1)))}"`;
}

function stringContents([string = ""]: string[], { draft }: Place): Mend | undefined {
  if (string.startsWith('"""')) return undefined;
  const mask = maskOf(string);
  /** Replaces in the text, and not in the code of an interpolation. An escape is passed over whole. */
  const changed = (pattern: RegExp, change: (found: string) => string): string | undefined => {
    const inText = new RegExp(`(${pattern.source})|\\\\.`, "g");
    const result = string.replace(inText, (all, found, at) => (found && mask[at] === FILLER ? change(found) : all));
    return result === string ? undefined : result;
  };
  const interpolating =
    changed(/[$#%]\{[^{}]*\}|\\\([^()]*\)/, (found) => `%(${found.slice(2, -1)})`) ??
    changed(/%\w{2,}/, (found) => (draft.declares(found.slice(1)) ? `%(${found.slice(1)})` : found));
  if (interpolating) return { says: INTERPOLATION, write: interpolating };
  const unescaped = changed(/\\'/, () => "'");
  if (unescaped) return { says: "A single quote needs no escape.", write: unescaped };
  if (changed(/%[-\d.]*[dfs]\b/, () => "")) return { says: NO_FORMAT_STRINGS };
  const write = changed(/%(?!\()/, () => "\\%");
  const says = "In a string, '%(' starts an interpolation. Write '\\%' for a percent sign, or %(name) for a value.";
  return write === undefined ? undefined : { says, write };
}

/** These come first, since they decide what on a line is code. */
export const quotingHabits = (): Habit[] => [
  [/'''(<text>)'''/, "A string of several lines is in three double quotes.", '"""$1"""'],
  [
    /^# include\b.*/,
    ([all = ""]) => ({
      says: "Wren has no #include, and its core library needs no import.",
      shows: /"(.*?)(\.\w+)?"/.test(all) ? all.replace(/.*"(.*?)(\.\w+)?".*/, 'import "./$1" for Name') : "",
    }),
  ],
  [/^#define\s+(\w+)\s+(.+)/, "Wren has no macros. A constant is a variable with a capitalised name.", "var $1 = $2"],
  [/(?<=[(=,+\-*/<>[] )#(<operand>)/, "Wren has no '#' for length. That is 'count'.", "$1.count"],
  [/(?<!\S)#+(?!!?\w+(?: [=(].*)?$)(.*)/, "A comment starts with '//'. In Wren, '#' starts an attribute.", "//$1"],
  [/(?<=\S\s+)#(\w+)$/, "A comment starts with '//'. In Wren, '#' starts an attribute.", "// $1"],
  [/(?<=^|\S\s+)--(\s.*|\[\[.*|\w+\s\w.*)/, "A comment starts with '//', or goes between '/*' and '*/'.", "//$1"],
  [
    /`<text>`/,
    ([all = ""]) => ({
      says: `A string is in double quotes. ${INTERPOLATION}`,
      write: doubleQuoted(all.slice(1, -1)).replace(/\$\{([^{}]*)\}/g, "%($1)"),
    }),
  ],
  [
    /'<text>'/,
    ([all = ""]) => ({
      says: "A string is in double quotes, even of one character.",
      write: doubleQuoted(all.slice(1, -1)),
    }),
  ],
  [
    /(?:\bf|\$)(<string>)/,
    ([, string = ""]) => ({
      says: `Any string can interpolate, with no prefix. ${INTERPOLATION}`,
      write: string.replace(/\{([^{}:]*)[^{}]*\}/g, "%($1)"),
    }),
  ],
  [/\br"(<text>)"/, "A raw string is in three double quotes.", '"""$1"""'],
];

export const semicolonHabits = (): Habit[] => [
  [/ ;+(?= (?:$|\}))/, `${SEMICOLON}, so remove it.`, ""],
  [/^(<item>(?:,<item>)*) ; (?=\S)/, `${SEMICOLON}, so give each its own.`, "$1\n"],
  [
    /(\{(?: \|[^|]*\|)?) (<item>(?: ; <item>)+) \}/,
    ([, open, body = ""]) => ({
      says: `${SEMICOLON}, so give each its own.`,
      write: `${open}\n  ${body.split(/\s*;\s*/).join("\n  ")}\n}`,
    }),
  ],
];

function formatOperator([, format = "", list = ""]: string[]): Mend | undefined {
  const write = interleaved(format, FORMAT_SLOT, itemsOf(list.replace(/^\((.*)\)$/, "$1")));
  return write === undefined ? undefined : { says: NO_FORMAT_STRINGS, write };
}

export const literalHabits = (): Habit[] => [
  [/(<string>) % (<operand>)/, formatOperator],
  [/(?<!")(?<!printf\()<string>(?!")/, stringContents],
  [/(?<![\w.)\]"])\.(\d+)/, "A number needs a digit before its point.", "0.$1"],
  [/(?<![\w.])(\d+)\.(?![\w.]|\s*$)/, "A number needs a digit after its point, or no point.", "$1"],
  [/\b\d+(?:_\d+)+\b/, ([all = ""]) => ({ says: "A number has no separators.", write: all.replaceAll("_", "") })],
  [
    /\b0[bo]\d+\b/,
    ([all = ""]) =>
      Number.isNaN(Number(all))
        ? undefined
        : { says: "A number is decimal or, after 0x, hexadecimal.", write: `0x${Number(all).toString(16)}` },
  ],
  [/\b(\d+(?:\.\d+)?)(?:[fFdDnuU]|[uU]?[lL]+)\b/, "A number has no suffix: every one is a double.", "$1"],
  [/(?<=[(=,[{] ):([a-z]\w*)/, "Wren has no symbols. Use a string.", '"$1"'],
  [/(?<=[{,] |^)(<string>|\d+) =>/, "A map has ':' between a key and its value.", "$1:"],
  [
    /(?<=[=(,:] )\{ (\w+ = <item>(?: , \w+ = <item>)*) \}/,
    ([, list = ""]) => ({
      says: "A map has ':' after each key, and a key that is a word is in quotes.",
      write: `{${itemsOf(list)
        .map((entry) => entry.replace(/^(\w+)\s*=\s*/, '"$1": '))
        .join(", ")}}`,
    }),
  ],
  [
    /(?<=[=(,] )(?:\[\d*\]\w+)?\{ (<operand>(?: , <operand>)+) \}/,
    "A list is in square brackets. Braces make a map, with a ':' after each key.",
    "[$1]",
  ],
  [/(?<=\bvar \w+ = |\breturn )\((<item>(?:,<item>)+)\)(?! \|>)/, "Wren has no tuples. Use a list.", "[$1]"],
  [
    /\[ (.+?)\s+for\s+(\w+)\s+in\s+(<operand>)(?:\s+if\s+(<item>))? \]/,
    ([, value, name, list, test]) => ({
      says: "Wren has no comprehensions. Use 'where' and 'map', and then 'toList'.",
      write: `${list?.startsWith("range") ? `(${list})` : list}${test ? `.where {|${name}| ${test} }` : ""}${value === name ? "" : `.map {|${name}| ${value} }`}.toList`,
    }),
  ],
  [
    /(?<=[(=,] )\/[^/\s][^/]*\/[gimsu]*(?= [,).]|$)/,
    "Wren has no regular expressions. A string has 'contains', 'indexOf', 'split' and 'replace'.",
  ],
  [/\b0X/, "A hexadecimal number starts with a lowercase '0x'.", "0x"],
];
