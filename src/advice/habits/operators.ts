import { isAmong } from "../source/patterns.js";
import { wrenWordFor } from "../vocabulary/words.js";
import { draft, example, type Found, filled, fix, fixIf, type Habits, isFree, type Test } from "./habit.js";

const SLICE = "A slice takes a range: '...' leaves out its end, and '..' includes it.";

/** The target is then evaluated twice, which only a call in it could tell. */
const isPlainTarget: Test = ({ words: [, target = []] }) => !target.some((word) => isAmong(word, "( { ++ --"));
const spelledOut = (found: Found): string => filled(`$1 = $1 ${found.texts[2]?.slice(0, -1)} $3`, found);

/** It binds from the right, so a chain of them is not a power of a power. */
const isLonePower: Test = ({ first: { previous }, words }) =>
  ![previous, previous?.previous, words[0]?.at(-1)?.next].some((word) => isAmong(word, "**"));

const classOfRightSide = ({ texts, place }: Found): string | undefined => place.draft.valueOf(texts[2] ?? "")?.name;

function membership(found: Found): string | undefined {
  if (isAmong(found.first.previous?.previous, "for")) return undefined;
  const not = found.words[1]?.at(-1)?.next?.text === "not" ? "!" : "";
  return filled(`${not}$2.${classOfRightSide(found) === "Map" ? "containsKey" : "contains"}($1)`, found);
}

/** In `list[from: to]`, a word before the colon may be a label. */
const isNoLabel: Test = ({ texts: [, , from = ""], place }) => !/^[a-z]\w*$/.test(from) || place.sees(from);
const isErrorInCondition: Test = ({ first, place }) =>
  first === place.after[0] && isAmong(first.parent?.previous, "if while");

/** An operator is rewritten only where nothing beside it could take one of its operands. */
export const OPERATORS: Habits = {
  "Wren has no '**='.": [fixIf(isPlainTarget, "<start> <value> **= <item> <end>", "$1 = $1.pow($2)")],
  "Wren has no '??='.": [draft("<start> <value> ??= <item> <end>", "$1 = $1 || $2")],
  "Wren has no '$2'.": [fixIf(isPlainTarget, "<start> <value> <compound> <item> <end>", spelledOut)],
  "Wren has no '++' or '--'.": [
    fixIf(isPlainTarget, "<start> <value> ++ <end>", "$1 = $1 + 1"),
    fixIf(isPlainTarget, "<start> <value> -- <end>", "$1 = $1 - 1"),
    fixIf(isPlainTarget, "<start> ++ <value> <end>", "$1 = $1 + 1"),
  ],
  "Wren has no '++' or '--'. Change the variable in a statement of its own.": [
    example("<value> ++ <close>", "$1 = $1 + 1"),
    example("<value> -- <close>", "$1 = $1 - 1"),
    example("++", "n = n + 1"),
  ],
  "Wren has no '$1'. Assign the result, in a statement of its own.": [example("<compound>")],
  "Wren's '==' and '!=' convert nothing, so they are already strict.": [fix("===", "=="), fix("!==", "!=")],
  "The operator for 'not equal' is '!='.": [fix("<infix> <>", "!="), fix("~=", "!=")],
  "The operator is '<='.": [fix("=<", "<=")],
  "The operator is '>='.": [draft("<infix> =>", ">=")],
  "Wren has no '**'. A number has 'pow'.": [
    fix("<value> ** <value>", "$1.pow($2)", isLonePower),
    fix("<value> ** - <value>", "$1.pow(-$2)", isLonePower),
    example("<infix> **", "base.pow(exponent)"),
  ],
  "Wren has no integer division. Divide, and round down.": [
    fix("<open> <value> div <value> <close>", "($1 / $2).floor"),
    example("<infix> div", "(a / b).floor"),
  ],
  "The remainder is '%', which has the sign of the left side.": [draft("<infix> mod", "%")],
  "Wren has no '>>>'. Its '>>' is already unsigned.": [fix(">>>", ">>")],
  "Null is tested with '==' and '!='.": [fix("is not None|null|nil", "!= null"), fix("is None|nil", "== null")],
  "Wren has no 'is not'. 'is' tests the class of a value, and '!=' compares two.": [
    fix("<open> <value> is not <Capital> <close>", "!($1 is $2)", ({ texts }) => !wrenWordFor(texts[2] ?? "")),
    fix("<open> <value> ! is <Capital> <close>", "!($1 is $2)"),
    example("is not"),
  ],
  "'in' belongs to 'for' alone. A sequence has 'contains', and a map 'containsKey'.": [
    fixIf(classOfRightSide, "<open> <value> not? in <value> <close>", membership),
    example("<infix> in", "list.contains(value)", ({ place }) => !place.line.some(({ type }) => type === "for")),
  ],
  "The logical operators are '&&', '||' and '!'.": [
    fix("<infix> and", "&&", isFree),
    fix("<infix> or", "||", isFree),
    fix("<prefix> not <value> <close>", "!$1", isFree),
    fix("<prefix> not <value> <comparison> <value> <close>", "!($1 $2 $3)", isFree),
    example("<prefix> not <value>", "!(…)", isFree),
  ],
  "The operator is '^' for the bits of numbers, and '!=' for Bools.": [draft("<infix> xor", "^")],
  "Wren's word for 'instanceof' is 'is'.": [fix("<infix> instanceof", "is")],
  "Wren has no 'typeof'. A value's class is its 'type', and 'is' tests it.": [
    example("typeof <spaced> <value> <word> <string>", "$1 is Num"),
    draft("typeof <spaced> <value>", "$1.type"),
  ],
  "Wren has no '$0'. '||' gives its right side if the left is null or false.": [draft("??|?:", "||")],
  "Wren has no '?.'. '&&' stops at a null.": [example("<value> ?. <value>", "$1 && $1.$2")],
  "A method's name cannot end in '?' or '!'.": [
    draft("<dot> empty <joined> ?", "isEmpty"),
    example("<dot> nil <joined> ?", "value == null"),
    draft("<dot> <name> <joined> ?|! <close>", "$1"),
    draft("<dot> include|key|has_key|start_with|end_with|is_a <joined> ?", "$1"),
  ],
  "A method is sent with a dot, static or not.": [
    draft("<name> <joined> :: <name>", "$1.$2"),
    draft("<name> <joined> -> <joined> <lowercase>", "$1.$2"),
    draft("<line> <name> <joined> : <joined> <lowercase> (", "$1.$2("),
  ],
  "A descending range gives the reverse.": [draft("<path> [ :: - 1 ]", "$1[-1..0]")],
  [`${SLICE} It has no step.`]: [example("<path> [ <any> :: <any> ]")],
  [SLICE]: [
    draft("<path> [ : <item> ]", "$1[0...$2]"),
    draft("<path> [ <item> : ]", "$1[$2..-1]", isNoLabel),
    draft("<path> [ <value> : <item> ]", "$1[$2...$3]", isNoLabel),
  ],
  "Wren cannot spread a list. Join lists with '+', or pass the list itself.": [
    example("<prefix> ... <name>", "$1 + […]"),
    example("<open> * <name>", "$1 + […]"),
  ],
  "Wren has no casts. Every number is a double, and has 'truncate', 'floor' and 'round'.": [
    fix("<prefix> ( int|long ) <value>", "$2.truncate"),
    fix("<prefix> ( float|double ) <value>", "$2"),
  ],
  "A variable's name has no '$'.": [draft("$ <joined> <name>", "$1")],
  "'=' assigns, and '==' compares.": [draft("=", "==", isErrorInCondition)],
};
