// How other languages spell hints, labels and pipes.
import { isAmong } from "../source/patterns.js";
import { wrenType } from "../vocabulary/words.js";
import { capitalised } from "../wording.js";
import { draft, example, fix, type Habits, type Test } from "./habit.js";

const HINT_ORDER = "A type hint follows its parameter's name and a colon, and may be left out.";
const LABELS = "A labelled argument is written 'name: value'";

const isForeignType = (text = ""): boolean => text === "string" || wrenType(text) !== capitalised(text);
const isType = (text = ""): boolean => /^[A-Z]/.test(text) || isForeignType(text);
const isMisspeltType: Test = ({ texts }) => wrenType(texts.at(-1) ?? "") !== texts.at(-1);

const isLabel: Test = ({ texts: [, name = ""], place }) => place.draft.hasLabel(name.replaceAll('"', ""));
const isLabelledArgument: Test = (found) => found.first.parent?.type === "(" && isLabel(found);
const isEmptyArgument: Test = ({ first }) => first.parent?.type === "(" && isAmong(first.next?.next, ", )");
const isComparison: Test = ({ words }) => isAmong(words[3]?.[0], "< <= > >= == != && || is");
const isInPipe: Test = ({ place }) => place.line.some(({ type }) => type === "|>");
const hasParameters: Test = ({ first, place }) => place.draft.valueOf(first.text)?.owner.builds;

/** Nothing checks a hint, so a change to one is sure. */
const TYPES: Habits = {
  "A type hint starts with a capital letter, and has its arguments in square brackets, as in List[Num].": [
    fix("-> <type> <close>", "-> #1", isMisspeltType),
    fix("var <name> : <type>", "var $1: #2", isMisspeltType),
    fix("| <name> : <type>", "|$1: #2", ({ texts }) => isForeignType(texts[2])),
  ],
  "A hint for a result follows '->'.": [fix("| : <type>", "| -> #1", ({ texts }) => /^[A-Z]/.test(texts[1] ?? ""))],
  "A variable's hint follows a colon. '->' is for a result.": [fix("var <name> ->|::|as? <Capital>", "var $1: $3")],
};

/** For the head of a method. */
export const HEADS: Habits = {
  ...TYPES,
  "A type's arguments are in square brackets, right after it, as in List[Num].": [
    fix(": <type> <close>", ": #1", ({ texts }) => /\W/.test(texts[1] ?? "")),
    fix(": [ <Capital> ]", ": List[$1]"),
    fix(": <Capital> <spaced> [", ": $1["),
  ],
  "A type that may be null ends in '?'.": [
    fix("<Capital> | null|Null|None|nil|undefined", "$1?"),
    fix(": ? <Capital>", ": $1?"),
  ],
  "A type hint has no unions, only '?' for one that may be null. Use Object, or no hint.": [
    draft("<Capital> | <name>", "Object"),
  ],
  "A hint comes before the default.": [fix("<listed> <name> = <value> : <Capital>", "$1: $3 = $2")],
  "A parameter has no label unless it is given one, so it needs no '_'.": [fix("<listed> _ <name>", "$1")],
  "A label has a colon after it: the label, the name, and then any hint.": [
    fix("<listed> <lowercase> <lowercase> :", "$1: $2:"),
    fix("<listed> : <name>", "$1:"),
  ],
  [HINT_ORDER]: [
    fix("<listed> <type> <name> <close>", "$2: #1", ({ texts }) => isType(texts[1])),
    fix("<listed> <type> <name> <close>", "$1: #2", ({ texts }) => isType(texts[2])),
    fix("<listed> <name> as|->|:: <Capital>", "$1: $3"),
  ],
  "Parameters are separated by commas.": [draft("<listed> <type> <name> <close>", "$1, $2")],
  "A method takes a fixed number of arguments. Take a list, or define one method for each number.": [
    example("<listed> ...|*|** <name>"),
  ],
  "A parameter is optional if it has a default.": [
    fix("<listed> <name> ?: <Capital>", "$1: $2 = null"),
    fix("<listed> <name> ? <close>", "$1 = null"),
  ],
  "A named parameter is a label, with a colon after it.": [
    example("( { <name> <any> } )", "($1:, …)"),
    example("( * , <name>", "($1:, …)"),
  ],
  "A default follows '='. With a label, that is 'name: = value'.": [draft("<listed> <name> : <literal>", "$1: = $2")],
  "The hint for a result follows '->'.": [
    fix(") :|=>|as? <type> {", ") -> #2 {"),
    fix("<line> <name> : <type> {", "$1 -> #2 {"),
  ],
};

export const EXTENSIONS: Habits = {
  ...TYPES,
  [`${LABELS}, with no '=', quotes or braces.`]: [
    fix("<listed> <name> =>|:=", "$1:", isLabel),
    draft("<listed> <name> =", "$1:", isLabelledArgument),
    draft("( { <name> : <any> } )", "($1: $2)", isLabel),
    example("<listed> <string> :", "", isLabelledArgument),
  ],
  [`${LABELS}. Only a declaration may leave out what follows the colon.`]: [
    fix("<listed> <name> : <close>", "$1: $1", isEmptyArgument),
  ],
  "A block's default binds tighter than '|', so a comparison or a condition needs parentheses.": [
    fix("<listed> <name> = <value> <word> <value> |", "$1 = ($2 $3 $4)|", isComparison),
  ],
  [HINT_ORDER]: [fix("{ | <Capital> <name>", "{|$2: #1")],
  "A class's arguments are in square brackets, if it has parameters at all.": [
    fix("<Capital> <joined> < <any> > .", "$1[$2].", hasParameters),
    draft("<Capital> <joined> < <any> > .", "$1."),
  ],
  "The pipe operator is '|>'.": [
    fix("%>%", "|>"),
    draft("<infix> | <path> ( _", "|> $1(_"),
    draft("<infix> -> <path> ( _", "|> $1(_"),
  ],
  "A stage is called with the value. To send to the value, drop the pipe, or use a block.": [
    draft("|> . <value>", "|> {|value| value.$1 }"),
  ],
  "The placeholder of a pipe is '_'.": [draft("<listed> ?|%|$|^|#|. <close>", "_", isInPipe)],
};
