// Conditions, loops, jumps and exceptions.
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import { match } from "../source/patterns.js";
import { statementAdvice } from "../vocabulary/words.js";
import { draft, example, type Found, filled, fix, type Habits, isFree, type Mend, type Test } from "./habit.js";

const BRACES = "A body goes between '{', at the end of this line, and '}'.";
const LOOP = "Wren's 'for' goes over a sequence, as in for (item in list).";
const RANGE = "Wren's 'for' goes over a sequence, such as a range: '...' leaves out its end, and '..' includes it.";

/** What follows each keyword, and so shows that a word like it was meant to be it. */
const FOLLOWERS: Readonly<Record<string, string>> = {
  class: "<Capital>",
  construct: "new",
  static: "<name> <word>",
  import: "<string>",
  var: "<name> =",
  return: "<spaced> <value>",
  if: "<group> <word>",
  while: "<group> <word>",
  for: "( <name> in",
  else: "{",
};

export function misspeltKeyword({ first: { text }, place }: Found): Mend | undefined {
  // `val` is right in another language, and has advice of its own.
  const [keyword] = text === "val" || place.sees(text) ? [] : nearSpellings(text, Object.keys(FOLLOWERS), 1);
  const isMeant = keyword !== undefined && match(FOLLOWERS[keyword] ?? "", place.line, 1);
  return isMeant ? { kind: "fix", code: keyword, says: `Did you mean '${keyword}'?` } : undefined;
}

function foreignStatement({ texts: [, word = "", name = ""], place }: Found): Mend | undefined {
  const { says, write = "" } = statementAdvice(word) ?? {};
  return says === undefined || place.sees(word)
    ? undefined
    : { kind: "example", code: write.replace("Name", name || "Name"), says };
}

const C_LOOP = "for ( var|let|int|long|size_t? <name> = <item> ; <name> <comparison> <item> ; <item> )";

function stepsByOne({ texts: [, , name, , tested, comparison = "", , change = ""] }: Found): boolean {
  const sign = comparison.startsWith("<") ? "+" : "-";
  const steps = [`${name}${sign}${sign}`, `${sign}${sign}${name}`, `${name}${sign}=1`, `${name}=${name}${sign}1`];
  return tested === name && steps.includes(change.replaceAll(" ", ""));
}

/** A range is fixed when the loop starts, and runs backwards if its ends are the other way round. */
const cannotRunBackwards: Test = ({ texts: [, , , from, , comparison, to] }) =>
  from === "0" ? comparison === "<" : Number.isFinite(Number(from) + Number(to));
const asRange = (found: Found): string | undefined =>
  stepsByOne(found) ? filled(`for ($2 in $3${found.texts[5]?.endsWith("=") ? ".." : "..."}$6)`, found) : undefined;

/** JavaScript's `for…in` gives indexes or keys, which shows where the variable is used as a subscript. */
function keyLoop({ texts: [, , name, list = ""], place: { draft } }: Found): string | undefined {
  const isKey = draft.words.some((_, at) => match(`${list} [ ${name} ]`, draft.words, at));
  const keys = draft.valueOf(list)?.name === "Map" ? `${list}.keys` : `0...${list}.count`;
  return isKey ? `for (${name} in ${keys})` : undefined;
}

const lacksParentheses: Test = ({ words: [, , test = []] }) =>
  test[0]?.closer !== test.at(-1) && !match("<group> <value>", test);
const isError: Test = ({ texts }) => /(Error|Exception)$/.test(texts[2] ?? "");
const isPlainStatement: Test = ({ first }) => !/^(if|while|for|var)$/.test(first.type);

export const CONTROL: Habits = {
  "": [
    ["<line> <name>", misspeltKeyword],
    ["<start> try|begin|do|repeat|loop|default|switch <close>", foreignStatement],
    ["<line> except|rescue|ensure|switch|match|case|when|goto|defer <spaced> <word>", foreignStatement],
    ["<line> with|enum|package|global|nonlocal <name>", foreignStatement],
    ["enum|struct|record|type|interface|trait|protocol|implements|module|namespace <Capital>", foreignStatement],
    ["<line> switch|match <group> {", foreignStatement],
    ["} catch|finally", foreignStatement],
  ],
  "Wren has no exceptions. A fiber aborts with an error, which is any value, and '.try()' on a fiber catches it.": [
    fix("throw|raise <spaced> new? <Capital> ( <item> )", "Fiber.abort($3)", isError),
    draft("throw|raise <spaced> <Capital> , <string>", "Fiber.abort($3)"),
    fix("throw|raise <value> <end>", "Fiber.abort($2)", isFree),
  ],
  "Wren's words for '$1' are 'else if', on the line of the '}' before them.": [
    fix("} elif|elsif|elseif <group> {", "} else if $2 {"),
    example("<line> elif|elsif|elseif <any> : <eol>", "} else if ($2) {"),
    example("elif|elsif|elseif <value>", "} else if (…) {"),
  ],
  [`${BRACES} 'else' is on the line of the '}' before it.`]: [draft("<line> else : <eol>", "} else {")],
  "A second condition needs 'else if'.": [fix("else <group> {", "else if $1 {")],
  "Wren has no 'unless'.": [
    fix("<line> unless <item> { <eol>", "if (!$1) {"),
    example("unless <spaced> <item>", "if (!$1) …"),
  ],
  "Wren has no 'cout'.": [example("<line> <any> cout <<", "System.print(…)")],
  "Wren has no 'until'.": [example("<line> until <spaced> <item>", "while (!$1) {")],
  "'if' is a statement, and has no value. The expression is condition ? a : b.": [
    draft("<open> <value> if <item> else <item> <close>", "$2 ? $1 : $3"),
    draft("= if ( <item> ) <value> else <value> <eol>", "= $1 ? $2 : $3"),
    example("= if", "condition ? a : b"),
  ],
  "A condition comes before its statement.": [
    draft("<line> <item> <infix> if <item> <eol>", "if ($2) $1", isPlainStatement),
  ],
  [`A condition is in parentheses. ${BRACES}`]: [
    fix("if|while <item> { <eol>", "$1 ($2) {", lacksParentheses),
    draft("if|while ( <item> ) :|then|do <eol>", "$1 ($2) {"),
    draft("if|while <item> :|then|do <eol>", "$1 ($2) {"),
    draft("if|while ( <item> ) :|then <any> end? <eol>", "$1 ($2) $4"),
    example("if|while <word>", "$1 (…) {", ({ texts }) => texts[2] !== "("),
  ],
  "A method returns one value. For several, return a list.": [draft("return <item> , <any> <end>", "return [$1, $2]")],
  "Wren has no labels for loops: '$1' is for the innermost. To leave several, use a flag or 'return'.": [
    example("break|continue <name>"),
  ],
  "A map has 'remove', and a list 'removeAt'.": [
    draft("del|delete <path> [ <item> ]", "$2.remove($3)"),
    draft("delete <name> . <name>", '$1.remove("$2")'),
  ],
  "A generator is a fiber: make it with Fiber.new { … }, and get each value with '.call()'.": [
    draft("yield <spaced> <value> <end>", "Fiber.yield($1)"),
  ],
  "Wren has no 'await'. Js.await waits for a promise. It needs: import \"js\" for Js.": [
    draft("await <spaced> <value>", "Js.await($1)", ({ place }) => place.draft.usesJavaScript),
  ],
  "Wren has no 'async' or 'await'. A call that waits, such as Timer.sleep, suspends its fiber by itself.": [
    example("async|await <spaced> <value>"),
  ],

  [RANGE]: [
    draft(C_LOOP, asRange, cannotRunBackwards),
    example("<start> for <name> = <item> , <item> do", "for ($1 in $2..$3) {"),
  ],
  [`${RANGE}\nA range runs the other way if $3 is already past $6. If that can happen, use 'while'.`]: [
    draft(C_LOOP, asRange),
  ],
  "An endless loop is a 'while'.": [fix("for ( ; ; )", "while (true)"), fix("<start> for { <eol>", "while (true) {")],
  [`${LOOP} A range counts by 1, and 'while' does the rest.`]: [
    example(C_LOOP, "var $2 = $3\nwhile ($4 $5 $6) {\n  …\n  $2 = …\n}"),
    example("for ( <any> ;", "for (i in 0...10) {"),
    example("<start> for <name> =|:=|;", "for ($1 in 0...10) {"),
    example("for ( <name> in <item> step|by"),
  ],
  "A loop has one variable. For indexes, loop over a range. A map gives entries, each with a 'key' and a 'value'.": [
    example("<start> for <name> , <name> in enumerate|ipairs ( <item> )", "for ($1 in 0...$4.count) {"),
    example("for ( <name> , <name> in <value>", "for (entry in $3) {\n  var $1 = entry.key\n  var $2 = entry.value"),
    example("<start> for <word> ,"),
    example("for ( var|let|const ["),
  ],
  "'for' declares its variable by itself, and gives elements. For indexes use a range, and for a map's keys '.keys'.": [
    draft("for ( var|let|const <name> in <name> )", keyLoop),
    draft("for ( var|let|const <name> in", "for ($2 in"),
  ],
  "A loop is written for (item in sequence), which declares its variable by itself.": [
    fix("for ( var|let|const? <name> of", "for ($2 in"),
    fix("for ( <type> <name> in|:", "for ($2 in"),
    fix("foreach ( var? <name> in", "for ($1 in"),
  ],
  [`The head of a 'for' is in parentheses. ${BRACES}`]: [
    fix("<line> for <name> in|of <item> { <eol>", "for ($1 in $3) {"),
    draft("<line> for <name> in|of <item> :|do <eol>", "for ($1 in $3) {"),
    draft("<line> for <group> :|do <eol>", "for $1 {"),
    example("<line> for <name> in|of <value>", "for ($1 in $3) {"),
  ],
  "A loop with only a condition is a 'while'.": [draft("<line> for <name> <any> { <eol>", "while ($1 $2) {")],
  "A range is written with dots: '..' includes its end, and '...' does not.": [
    draft("in <value> to|upto|downto <value>", "in $1..$3"),
    draft("in <value> until <value>", "in $1...$2"),
  ],
};
