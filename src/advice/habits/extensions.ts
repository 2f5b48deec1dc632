// How other languages spell hints, labels and pipes.
import { stageAsBlock } from "../sends/pipes.js";
import { isAmong } from "../source/patterns.js";
import { wrenType } from "../vocabulary/types.js";
import { capitalised } from "../wording.js";
import { draft, example, type Form, type Found, fix, type Habit, type Mend } from "./habit.js";

const HINT_ORDER = "A type hint follows its parameter's name and a colon, and may be left out.";
const LABELS = "A labelled argument is written 'name: value'";

const isForeignType = (text = ""): boolean => text === "string" || wrenType(text) !== capitalised(text);

/** Puts Wren's name for the type in the last capture where the code has `TYPE`. Nothing checks a hint, so it is sure. */
const typed = (pattern: string, code: string, applies = (type: string): boolean => wrenType(type) !== type): Form => [
  pattern,
  ({ texts }) => {
    const type = texts.at(-1) ?? "";
    return applies(type) ? { kind: "fix", code: code.replace("TYPE", wrenType(type)) } : undefined;
  },
];

function typedParameter({ texts: [, first = "", second = ""] }: Found): Mend | undefined {
  const isType = (text: string): boolean => /^[A-Z]/.test(text) || isForeignType(text);
  if (isType(first)) return { kind: "fix", code: `$2: ${wrenType(first)}` };
  if (isType(second)) return { kind: "fix", code: `$1: ${wrenType(second)}` };
  return { kind: "draft", code: "$1, $2", says: "Parameters are separated by commas." };
}

const isLabel = ({ texts: [, name = ""], place }: Found): boolean => place.draft.hasLabel(name.replaceAll('"', ""));
const isArgument = ({ first: word }: Found): boolean => word.parent?.type === "(";

const TYPES: Habit[] = [
  [
    "A type hint starts with a capital letter, and has its arguments in square brackets, as in List[Num].",
    typed("-> <type> <close>", "-> TYPE"),
    typed("var <name> : <type>", "var $1: TYPE"),
    typed("| <name> : <type>", "|$1: TYPE", isForeignType),
  ],
  ["A hint for a result follows '->'.", typed("| : <type>", "| -> TYPE", (type) => /^[A-Z]/.test(type))],
  ["A variable's hint follows a colon. '->' is for a result.", fix("var <name> ->|::|as? <Capital>", "var $1: $3")],
];

/** For the head of a method. */
export const HEADS: Habit[] = [
  ...TYPES,
  [
    "A type's arguments are in square brackets, right after it, as in List[Num].",
    typed(": <type> <close>", ": TYPE", (type) => /\W/.test(type)),
    fix(": [ <Capital> ]", ": List[$1]"),
    fix(": <Capital> <spaced> [", ": $1["),
  ],
  [
    "A type that may be null ends in '?'.",
    fix("<Capital> | null|Null|None|nil|undefined", "$1?"),
    fix(": ? <Capital>", ": $1?"),
  ],
  [
    "A type hint has no unions, only '?' for one that may be null. Use Object, or no hint.",
    draft("<Capital> | <name>", "Object"),
  ],
  ["A hint comes before the default.", fix("<listed> <name> = <value> : <Capital>", "$1: $3 = $2")],
  ["A parameter has no label unless it is given one, so it needs no '_'.", fix("<listed> _ <name>", "$1")],
  [
    "A label has a colon after it: the label, the name, and then any hint.",
    fix("<listed> <lowercase> <lowercase> :", "$1: $2:"),
    fix("<listed> : <name>", "$1:"),
  ],
  [HINT_ORDER, ["<listed> <type> <name> <close>", typedParameter], fix("<listed> <name> as|->|:: <Capital>", "$1: $3")],
  [
    "A method takes a fixed number of arguments. Take a list, or define one method for each number.",
    example("<listed> ... <name>"),
    example("<listed> * <name>"),
    example("<listed> ** <name>"),
  ],
  [
    "A parameter is optional if it has a default.",
    fix("<listed> <name> ?: <Capital>", "$1: $2 = null"),
    fix("<listed> <name> ? <close>", "$1 = null"),
  ],
  [
    "A named parameter is a label, with a colon after it.",
    example("( { <name> <any> } )", "($1:, …)"),
    example("( * , <name>", "($1:, …)"),
  ],
  [
    "A default follows '='. With a label, that is 'name: = value'.",
    draft("<listed> <name> : <value>", "$1: = $2", ({ texts }) => /^([\d"]|true$|false$|null$)/.test(texts[2] ?? "")),
  ],
  [
    "The hint for a result follows '->'.",
    typed(") :|=>|as? <type> {", ") -> TYPE {", () => true),
    typed("<line> <name> : <type> {", "$1 -> TYPE {", () => true),
  ],
];

export const EXTENSIONS: Habit[] = [
  ...TYPES,
  [
    `${LABELS}.`,
    fix("<listed> <name> =>", "$1:", isLabel),
    fix("<listed> <name> :=", "$1:", isLabel),
    draft("<listed> <name> =", "$1:", (found) => isArgument(found) && isLabel(found)),
  ],
  [`${LABELS}, with no braces. Braces make a map.`, draft("( { <name> : <any> } )", "($1: $2)", isLabel)],
  [`${LABELS}, with no quotes.`, example("<listed> <string> :", "", (found) => isArgument(found) && isLabel(found))],
  [
    `${LABELS}. Only a declaration may leave out what follows the colon.`,
    fix(
      "<listed> <name> : <close>",
      "$1: $1",
      (found) => isArgument(found) && isAmong(found.words[0]?.at(-1)?.next, ", )"),
    ),
  ],
  [
    "A block's default binds tighter than '|', so a comparison or a condition needs parentheses.",
    fix("<listed> <name> = <value> <word> <value> |", "$1 = ($2 $3 $4)|", ({ words }) =>
      isAmong(words[3]?.[0], "< <= > >= == != && || is"),
    ),
  ],
  [HINT_ORDER, ["{ | <Capital> <name>", ({ texts }) => ({ kind: "fix", code: `{|$2: ${wrenType(texts[1] ?? "")}` })]],
  [
    "A class's arguments are in square brackets, if it has parameters at all.",
    fix(
      "<Capital> <joined> < <any> > .",
      "$1[$2].",
      ({ texts, place }) => place.draft.valueOf(texts[1] ?? "")?.owner.builds,
    ),
    draft("<Capital> <joined> < <any> > .", "$1."),
  ],
  [
    "The pipe operator is '|>'.",
    fix("%>%", "|>"),
    draft("<infix> | <path> ( _", "|> $1(_"),
    draft("<infix> -> <path> ( _", "|> $1(_"),
  ],
  [
    "A stage is called with the value. To send to the value, drop the pipe, or use a block.",
    ["|> . <value>", ({ texts }) => ({ kind: "draft", code: `|> ${stageAsBlock(`_.${texts[1]}`)}`, isFilled: true })],
  ],
  [
    "The placeholder of a pipe is '_'.",
    draft(
      "<listed> <word> <close>",
      "_",
      ({ words, place }) => isAmong(words[1]?.[0], "? % $ ^ # .") && place.line.some(({ type }) => type === "|>"),
    ),
  ],
];
