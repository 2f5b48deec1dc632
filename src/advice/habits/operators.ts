import { isAmong } from "../source/patterns.js";
import { wrenWordFor } from "../vocabulary/functions.js";
import { asOperand } from "../wording.js";
import { draft, example, type Found, fix, type Habit, isFree, type Mend } from "./habit.js";

const COMPOUNDS = "+= -= *= /= %= &= |= ^= <<= >>= **= &&= ||= ??=";
const SLICE = "A slice takes a range: '...' leaves out its end, and '..' includes it.";

/** The target is then evaluated twice, which only a call in it could tell. */
function assigned({ words: [, target = []], inWren }: Found, operator: string, value: string): Mend {
  const name = inWren(target);
  const result = operator === "**" ? `${name}.pow(${value})` : `${name} ${operator} ${asOperand(value)}`;
  const isSure = operator !== "??" && !target.some((word) => isAmong(word, "( { ++ --"));
  return { kind: isSure ? "fix" : "draft", code: `${name} = ${result.replace(" ?? ", " || ")}`, isFilled: true };
}

function compoundAssignment(found: Found): Mend | undefined {
  const [, , [operator] = [], value] = found.words;
  return isAmong(operator, COMPOUNDS)
    ? assigned(found, found.texts[2]?.slice(0, -1) ?? "", found.inWren(value))
    : undefined;
}

/** It binds from the right, so a chain of them is not a power of a power. */
const isLonePower = ({ words: [all = []] }: Found): boolean =>
  !isAmong(all[0]?.previous, "**") && !isAmong(all[0]?.previous?.previous, "**") && !isAmong(all.at(-1)?.next, "**");

function membership({ texts: [all = "", , list = ""], first, place }: Found): Mend | undefined {
  if (isAmong(first.previous?.previous, "for")) return undefined;
  const kind = place.draft.valueOf(list)?.name;
  const code = `${/\bnot in\b/.test(all) ? "!" : ""}$2.${kind === "Map" ? "containsKey" : "contains"}($1)`;
  return { kind: kind === undefined ? "draft" : "fix", code };
}

/** In `list[from: to]`, a word before the colon may be a label. */
const isNoLabel = ({ texts: [, , from = ""], place }: Found): boolean => !/^[a-z]\w*$/.test(from) || place.sees(from);

/** An operator is rewritten only where nothing beside it could take one of its operands. */
export const OPERATORS: Habit[] = [
  ["Wren has no '$2'.", ["<start> <value> <word> <item> <end>", compoundAssignment]],
  [
    "Wren has no '++' or '--'.",
    ["<start> <value> ++ <end>", (found) => assigned(found, "+", "1")],
    ["<start> <value> -- <end>", (found) => assigned(found, "-", "1")],
    ["<start> ++ <value> <end>", (found) => assigned(found, "+", "1")],
  ],
  [
    "Wren has no '++' or '--'. Change the variable in a statement of its own.",
    example("<value> ++ <close>", "$1 = $1 + 1"),
    example("<value> -- <close>", "$1 = $1 - 1"),
    example("++ <value>", "$1 = $1 + 1"),
    example("++"),
  ],
  ["Wren has no '$1'. Assign the result, in a statement of its own.", example("<word>", "", isCompound)],
  ["Wren's '==' and '!=' convert nothing, so they are already strict.", fix("===", "=="), fix("!==", "!=")],
  ["The operator for 'not equal' is '!='.", fix("<infix> <>", "!="), fix("~=", "!=")],
  ["The operator is '<='.", fix("=<", "<=")],
  ["The operator is '>='.", draft("<infix> =>", ">=")],
  [
    "Wren has no '**'. A number has 'pow'.",
    fix("<value> ** <value>", "$1.pow($2)", isLonePower),
    fix("<value> ** - <value>", "$1.pow(-$2)", isLonePower),
    example("<infix> **", "base.pow(exponent)"),
  ],
  [
    "Wren has no integer division. Divide, and round down.",
    fix("<open> <value> div <value> <close>", "($1 / $2).floor"),
    example("<infix> div", "(a / b).floor"),
  ],
  ["The remainder is '%', which has the sign of the left side.", draft("<infix> mod", "%")],
  ["Wren has no '>>>'. Its '>>' is already unsigned.", fix(">>>", ">>")],
  ["Null is tested with '==' and '!='.", fix("is not None|null|nil", "!= null"), fix("is None|nil", "== null")],
  [
    "Wren has no 'is not'. 'is' tests the class of a value, and '!=' compares two.",
    fix("<open> <value> is not <Capital> <close>", "!($1 is $2)", ({ texts }) => !wrenWordFor(texts[2] ?? "")),
    fix("<open> <value> ! is <Capital> <close>", "!($1 is $2)"),
    example("is not"),
  ],
  [
    "'in' belongs to 'for' alone. A sequence has 'contains', and a map 'containsKey'.",
    ["<open> <value> not? in <value> <close>", membership],
    example("<infix> in", "list.contains(value)", ({ place }) => !place.line.some(({ type }) => type === "for")),
  ],
  [
    "The logical operators are '&&', '||' and '!'.",
    fix("<infix> and", "&&", isFree("and")),
    fix("<infix> or", "||", isFree("or")),
    fix("<prefix> not <value> <close>", "!$1", isFree("not")),
    fix("<prefix> not <value> <comparison> <value> <close>", "!($1 $2 $3)", isFree("not")),
    example("<prefix> not <value>", "!(…)", isFree("not")),
  ],
  ["The operator is '^' for the bits of numbers, and '!=' for Bools.", draft("<infix> xor", "^")],
  ["Wren's word for 'instanceof' is 'is'.", fix("<infix> instanceof", "is")],
  [
    "Wren has no 'typeof'. A value's class is its 'type', and 'is' tests it.",
    example("typeof <spaced> <value> <word> <string>", "$1 is Num"),
    draft("typeof <spaced> <value>", "$1.type"),
  ],
  ["Wren has no '$0'. '||' gives its right side if the left is null or false.", draft("??", "||"), draft("?:", "||")],
  ["Wren has no '?.'. '&&' stops at a null.", example("<value> ?. <value>", "$1 && $1.$2")],
  [
    "A method's name cannot end in '?' or '!'.",
    draft("<dot> empty <joined> ?", "isEmpty"),
    example("<dot> nil <joined> ?", "value == null"),
    draft("<dot> <name> <joined> ? <close>", "$1"),
    draft("<dot> <name> <joined> ! <close>", "$1"),
    draft("<dot> include|key|has_key|start_with|end_with|is_a <joined> ?", "$1"),
  ],
  [
    "A method is sent with a dot, static or not.",
    draft("<name> <joined> :: <name>", "$1.$2"),
    draft("<name> <joined> -> <joined> <lowercase>", "$1.$2"),
    draft("<line> <name> <joined> : <joined> <lowercase> (", "$1.$2("),
  ],
  ["A descending range gives the reverse.", draft("<path> [ :: - 1 ]", "$1[-1..0]")],
  [`${SLICE} It has no step.`, example("<path> [ <any> :: <any> ]")],
  [
    SLICE,
    draft("<path> [ : <item> ]", "$1[0...$2]"),
    draft("<path> [ <item> : ]", "$1[$2..-1]", isNoLabel),
    draft("<path> [ <value> : <item> ]", "$1[$2...$3]", isNoLabel),
  ],
  [
    "Wren cannot spread a list. Join lists with '+', or pass the list itself.",
    example("<prefix> ... <name>", "$1 + […]"),
    example("<open> * <name>", "$1 + […]"),
  ],
  [
    "Wren has no casts. Every number is a double, and has 'truncate', 'floor' and 'round'.",
    fix("<prefix> ( int|long ) <value>", "$2.truncate"),
    fix("<prefix> ( float|double ) <value>", "$2"),
  ],
  ["A variable's name has no '$'.", draft("$ <joined> <name>", "$1")],
  ["'=' assigns, and '==' compares.", draft("=", "==", isAtMisplacedSetter)],
];

function isCompound({ words }: Found): boolean {
  return isAmong(words[1]?.[0], COMPOUNDS);
}

function isAtMisplacedSetter({ first: word, place }: Found): boolean {
  return word === place.after[0] && isAmong(word.parent?.previous, "if while");
}
