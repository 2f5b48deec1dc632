// Comments, strings, semicolons, numbers and collections.
import { itemsOf } from "../source/words.js";
import { FORMAT_SLOT } from "../vocabulary/functions.js";
import { interleaved, NO_FORMAT_STRINGS } from "../wording.js";
import { draft, example, type Found, fix, type Habit, type Mend } from "./habit.js";

const INTERPOLATION = "A value goes into a string inside %( ).";
const SEMICOLON = "Wren has no semicolons: a statement ends with its line";

const filled = (kind: Mend["kind"], code: string, says?: string): Mend => ({
  kind,
  code,
  isFilled: true,
  ...(says && { says }),
});

/** Other languages' escapes are not all Wren's, and a value in a string is in their code. */
function doubleQuoted({ texts: [all = ""] }: Found): Mend {
  const text = all.slice(1, -1).replace(/\\.|["%]/g, (found) => {
    return found.length === 1 ? `\\${found}` : /['`]/.test(found) ? found.slice(1) : found;
  });
  if (!all.startsWith("`")) return filled(/\\[^nt'"\\]/.test(all) ? "draft" : "fix", `"${text}"`);
  const code = `"${text.replace(/\$\{([^{}]*)\}/g, "%($1)")}"`;
  return filled(/\\|\$\{(?!\w+\})/.test(all) ? "draft" : "fix", code, `A string is in double quotes. ${INTERPOLATION}`);
}

/** What is between the quotes is one token, so here a pattern reads text. */
function stringContents({ texts: [text = ""], first: word }: Found): Mend | undefined {
  if (text.startsWith('"""') || (word.type !== "string" && word.type !== "interpolation")) return undefined;
  /** An escape is passed over whole. */
  const changed = (pattern: RegExp, change: (found: string) => string): string | undefined => {
    const result = text.replace(new RegExp(`(${pattern.source})|\\\\.`, "g"), (all, found) =>
      found ? change(found) : all,
    );
    return result === text ? undefined : result;
  };
  const interpolating = changed(/[$#%]\{[^{}]*\}|\\\([^()]*\)/, (found) => `%(${found.slice(2, -1)})`);
  if (interpolating) return filled("draft", interpolating, INTERPOLATION);
  const unescaped = changed(/\\'/, () => "'");
  if (unescaped) return filled("fix", unescaped, "A single quote needs no escape.");
  if (changed(/%[-\d.]*[dfs]\b/, () => "")) return filled("example", "", NO_FORMAT_STRINGS);
  const escaped = changed(/%(?!\()/, () => "\\%");
  return escaped === undefined ? undefined : filled(/%[\w%]/.test(text) ? "draft" : "fix", escaped);
}

function formatOperator({ texts: [, format = ""], words: [, , list = []], inWren }: Found): Mend | undefined {
  const values = list[0]?.type === "(" ? itemsOf(list.slice(1, -1)) : [list];
  const code = interleaved(format, FORMAT_SLOT, values.map(inWren));
  return code === undefined ? undefined : filled("draft", code);
}

function comment({ first: mark, texts: [all = ""] }: Found): Mend | undefined {
  const { next: first } = mark;
  const second = first?.next;
  const isAttribute =
    !mark.previous && first?.gap === "" && (first.type === "!" || !second || "=(".includes(second.text));
  const isSpaced = mark.text === "#" || first?.gap !== "" || first.type === "[";
  // Between two values, `--` is good Wren.
  const kind = mark.text === "--" && mark.previous ? "draft" : "fix";
  return isAttribute || !isSpaced ? undefined : filled(kind, all.replace(/^(#+|--)/, "//"));
}

function prefixedString({ texts: [, string = ""] }: Found): Mend {
  return filled("draft", `"${string.slice(1, -1).replace(/\{([^{}:]*)[^{}]*\}/g, "%($1)")}"`);
}

function foreignNumber({ texts: [all = "", , suffix = ""], place }: Found): Mend | undefined {
  if (place.sees(suffix)) return { kind: "draft", code: "$1 * $2", says: "A product needs its '*'." };
  const plain = all.replaceAll("_", "").replace(/^0X/, "0x");
  if (/^0[bo]/.test(plain) && Number(plain) >= 0) return filled("fix", `0x${Number(plain).toString(16)}`);
  const digits = plain.startsWith("0x") ? plain : plain.replace(/([fdnu]|u?l+)$/i, "");
  return Number(digits) >= 0 ? filled("fix", digits) : undefined;
}

/** These come first, since they decide what on a line is code. */
export const QUOTING: Habit[] = [
  ["A string of several lines is in three double quotes.", example("<quoted> <joined> <quoted>", '"""…"""')],
  ["Wren has no #include, and its core library needs no import.", example("<line> # include")],
  [
    "Wren has no macros. A constant is a variable with a capitalised name.",
    draft("<line> # define <name> <item>", "var $1 = $2"),
  ],
  ["Wren has no '#' for length. That is 'count'.", fix("<open> # <joined> <value>", "$1.count")],
  [
    "A comment starts with '//'. In Wren, '#' starts an attribute.",
    ["<spaced> # <rest>", comment],
    ["<line> # <rest>", comment],
  ],
  [
    "A comment starts with '//', or goes between '/*' and '*/'.",
    ["<spaced> -- <word> <rest>", comment],
    ["<line> -- <word> <rest>", comment],
  ],
  [
    `Any string can interpolate, with no prefix. ${INTERPOLATION}`,
    ["f <joined> <string>", prefixedString],
    ["$ <joined> <string>", prefixedString],
  ],
  ["A raw string is in three double quotes.", example("r <joined> <string>", '"""…"""')],
  [
    "This is HTML's escape for a character. Write the character itself.",
    example("& <joined> lt|gt|amp|quot <joined> ;"),
  ],
  [NO_FORMAT_STRINGS, ["<string> % <value>", formatOperator]],
  ["A string is in double quotes, even of one character.", ["<quoted>", doubleQuoted]],
  [`${SEMICOLON}, so remove it.`, fix("; <end>")],
  [`${SEMICOLON}, so give each its own.`, draft("{ <item> ; <item> }", "{\n  $1\n  $2\n}"), ["; <spaced>", lineBreak]],
];

/** After a condition or in brackets, a line end would part what belongs together. */
function lineBreak({ place, first: word }: Found): Mend {
  const isPlain = word.parent?.line !== word.line && !place.line.some(({ type }) => /^(if|while|for|else)$/.test(type));
  return filled(isPlain ? "fix" : "draft", "\n");
}

export const LITERALS: Habit[] = [
  [
    "In a string, '%(' starts an interpolation. Write '\\%' for a percent sign, or %(name) for a value.",
    ["<word>", stringContents],
  ],
  [
    "A number needs a digit on each side of its point.",
    fix("<prefix> . <joined> <number>", "0.$1"),
    draft("<number> . <close>", "$1"),
  ],
  [
    "A number is decimal or, after 0x, hexadecimal. It has no separators and no suffix.",
    ["<number> <joined> <name>", foreignNumber],
    ["<number> <joined> <field>", foreignNumber],
  ],
  ["Wren has no symbols. Use a string.", fix("<open> : <joined> <lowercase> <close>", '"$1"')],
  ["A map has ':' between a key and its value.", fix("<string> =>", "$1:"), fix("<number> =>", "$1:", isInMap)],
  ["A map has ':' after each key, and a key that is a word is in quotes.", draft("<open> <name> =", '"$1":', isInMap)],
  [
    "A list is in square brackets. Braces make a map, with a ':' after each key.",
    draft("<open> { <value> , <any> }", "[$1, $2]"),
  ],
  [
    "Wren has no tuples. Use a list.",
    draft("= ( <item> , <any> ) <eol>", "= [$1, $2]"),
    draft("return ( <item> , <any> ) <eol>", "return [$1, $2]"),
  ],
  [
    "Wren has no comprehensions. Use 'where' and 'map', and then 'toList'.",
    fix("[ <item> for <name> in <value> ]", "$3.map {|$2| $1 }.toList"),
    fix("[ <item> for <name> in <value> if <item> ]", "$3.where {|$2| $4 }.map {|$2| $1 }.toList"),
  ],
  [
    "Wren has no regular expressions. A string has 'contains', 'indexOf', 'split' and 'replace'.",
    example("<open> / <joined> <any> /"),
  ],
];

/** A brace that follows no value opens a map. */
function isInMap({ first: word }: Found): boolean {
  return word.parent?.type === "{" && /^[=(,:]$/.test(word.parent.previous?.text ?? "");
}
