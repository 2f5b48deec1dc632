// Comments, strings, semicolons, numbers and collections.
import { NO_FORMAT_STRINGS } from "../wording.js";
import { draft, example, type Found, fix, fixIf, type Habits, type Test } from "./habit.js";

const INTERPOLATION = "A value goes into a string inside %( ).";
const SEMICOLON = "Wren has no semicolons: a statement ends with its line";

function doubleQuoted({ first: { text } }: Found): string {
  const escaped = (found: string): string => (found.length === 1 ? `\\${found}` : found.replace(/\\(['`])/, "$1"));
  return `"${text.slice(1, -1).replace(/\\.|["%]/g, escaped)}"`;
}

/** Other languages' escapes are not all Wren's, and a value in a string is in their code. */
const isPlainText: Test = ({ first: { text } }) => !(text[0] === "`" ? /\\|\$\{(?!\w+\})/ : /\\[^nt'"\\]/).test(text);
const isTemplate: Test = ({ first }) => first.text.startsWith("`");
const fromTemplate = (found: Found): string => doubleQuoted(found).replace(/\$\{([^{}]*)\}/g, "%($1)");
const fromPrefixed = ({ texts: [, , string = ""] }: Found): string =>
  `"${string.slice(1, -1).replace(/\{([^{}:]*)[^{}]*\}/g, "%($1)")}"`;

/** What is between the quotes is one token, so here a pattern reads text. It passes over an escape whole. */
function inString(pattern: RegExp, change: (found: string) => string): (found: Found) => string | undefined {
  const search = new RegExp(`(${pattern.source})|\\\\.`, "g");
  return ({ first: { type, text } }) => {
    if (text.startsWith('"""') || (type !== "string" && type !== "interpolation")) return undefined;
    const result = text.replace(search, (all, found) => (found ? change(found) : all));
    return result === text ? undefined : result;
  };
}

const interpolating = inString(/[$#%]\{[^{}]*\}|\\\([^()]*\)/, (found) => `%(${found.slice(2, -1)})`);
const unescapingQuotes = inString(/\\'/, () => "'");
const escapingPercents = inString(/%(?!\()/, () => "\\%");
const hasFormatSlot = inString(/%[-\d.]*[dfs]\b/, () => "");

const asComment = ({ texts: [all = ""] }: Found): string => all.replace(/^(#+|--)/, "//");
const isNoAttribute: Test = ({ first: { previous, next } }) =>
  previous || next?.gap !== "" || (next.type !== "!" && next.next && !"=(".includes(next.next.text));
const isSpaced: Test = ({ first: { next } }) => next?.gap !== "" || next.type === "[";

function plainNumber({ texts: [all = ""] }: Found): string | undefined {
  const plain = all.replaceAll("_", "").replace(/^0X/, "0x");
  if (/^0[bo]/.test(plain) && Number(plain) >= 0) return `0x${Number(plain).toString(16)}`;
  const digits = plain.startsWith("0x") ? plain : plain.replace(/([fdnu]|u?l+)$/i, "");
  return Number(digits) >= 0 ? digits : undefined;
}

/** After a condition or in brackets, a line end would part what belongs together. */
const canBreak: Test = ({ place, first }) =>
  first.parent?.line !== first.line && !place.line.some(({ type }) => /^(if|while|for|else)$/.test(type));
/** A brace that follows no value opens a map. */
const isInMap: Test = ({ first: { parent } }) => parent?.type === "{" && /^[=(,:]$/.test(parent.previous?.text ?? "");

/** These come first, since they decide what on a line is code. */
export const QUOTING: Habits = {
  "A string of several lines is in three double quotes.": [example("<quoted> <joined> <quoted>", '"""…"""')],
  "Wren has no #include, and its core library needs no import.": [example("<line> # include")],
  "Wren has no macros. A constant is a variable with a capitalised name.": [
    draft("<line> # define <name> <item>", "var $1 = $2"),
  ],
  "Wren has no '#' for length. That is 'count'.": [fix("<open> # <joined> <value>", "$1.count")],
  "A comment starts with '//'. In Wren, '#' starts an attribute.": [
    fix("<spaced> # <rest>", asComment, isNoAttribute),
    fix("<line> # <rest>", asComment, isNoAttribute),
  ],
  "A comment starts with '//', or goes between '/*' and '*/'.": [
    fix("<line> -- <word> <rest>", asComment, isSpaced),
    // Between two values, `--` is good Wren.
    draft("<spaced> -- <word> <rest>", asComment, isSpaced),
  ],
  [`Any string can interpolate, with no prefix. ${INTERPOLATION}`]: [draft("f|$ <joined> <string>", fromPrefixed)],
  "A raw string is in three double quotes.": [example("r <joined> <string>", '"""…"""')],
  "This is HTML's escape for a character. Write the character itself.": [
    example("& <joined> lt|gt|amp|quot <joined> ;"),
  ],
  [`A string is in double quotes. ${INTERPOLATION}`]: [fixIf(isPlainText, "<quoted>", fromTemplate, isTemplate)],
  "A string is in double quotes, even of one character.": [fixIf(isPlainText, "<quoted>", doubleQuoted)],
  [`${SEMICOLON}, so remove it.`]: [fix("; <end>", "")],
  [`${SEMICOLON}, so give each its own.`]: [
    draft("{ <item> ; <item> }", "{\n  $1\n  $2\n}"),
    fixIf(canBreak, "; <spaced>", "\n"),
  ],
};

export const LITERALS: Habits = {
  [INTERPOLATION]: [draft("<word>", interpolating)],
  "A single quote needs no escape.": [fix("<word>", unescapingQuotes)],
  [NO_FORMAT_STRINGS]: [example("<word>", '"Hello, %(name)"', hasFormatSlot)],
  "In a string, '%(' starts an interpolation. Write '\\%' for a percent sign, or %(name) for a value.": [
    fixIf(({ first }) => !/%[\w%]/.test(first.text), "<word>", escapingPercents),
  ],
  "A number needs a digit on each side of its point.": [
    fix("<prefix> . <joined> <number>", "0.$1"),
    draft("<number> . <close>", "$1"),
  ],
  "A product needs its '*'.": [
    draft("<number> <joined> <name>", "$1 * $2", ({ place, texts }) => place.sees(texts[2] ?? "")),
  ],
  "A number is decimal or, after 0x, hexadecimal. It has no separators and no suffix.": [
    fix("<number> <joined> <name>", plainNumber),
    fix("<number> <joined> <field>", plainNumber),
  ],
  "Wren has no symbols. Use a string.": [fix("<open> : <joined> <lowercase> <close>", '"$1"')],
  "A map has ':' between a key and its value.": [fix("<string> =>", "$1:"), fix("<number> =>", "$1:", isInMap)],
  "A map has ':' after each key, and a key that is a word is in quotes.": [draft("<open> <name> =", '"$1":', isInMap)],
  "A list is in square brackets. Braces make a map, with a ':' after each key.": [
    draft("<open> { <value> , <any> }", "[$1, $2]"),
  ],
  "Wren has no tuples. Use a list.": [draft("=|return ( <item> , <any> ) <eol>", "$1 [$2, $3]")],
  "Wren has no comprehensions. Use 'where' and 'map', and then 'toList'.": [
    fix("[ <item> for <name> in <value> ]", "$3.map {|$2| $1 }.toList"),
    fix("[ <item> for <name> in <value> if <item> ]", "$3.where {|$2| $4 }.map {|$2| $1 }.toList"),
  ],
  "Wren has no regular expressions. A string has 'contains', 'indexOf', 'split' and 'replace'.": [
    example("<open> / <joined> <any> /"),
  ],
};
