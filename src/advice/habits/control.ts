// Conditions, loops and exceptions.
import { statementAdvice } from "../vocabulary/statements.js";
import { asOperand } from "../wording.js";
import { type Habit, instead, type Mend } from "./habit.js";

const BRACES = "A body goes between '{', at the end of this line, and '}'.";
const LOOP = "Wren's 'for' goes over a sequence, as in for (item in list).";

const inParentheses = (code: string): string =>
  asOperand(code) === code && /^\(.*\)$/.test(code) && !/\).*\(/.test(code.replace(/\w\([^()]*\)/g, ""))
    ? code
    : `(${code})`;

function foreignStatement([, word = "", subject]: string[]): Mend | undefined {
  const { says, write = "" } = statementAdvice(word) ?? {};
  return says === undefined
    ? undefined
    : { says, shows: subject ? write.replaceAll("value ==", `${subject} ==`) : write };
}

function countingLoop([, name = "", from = "", comparison = "", to = "", change = ""]: string[]): Mend {
  const says = "Wren's 'for' goes over a sequence, such as a range: '...' leaves out its end, and '..' includes it.";
  const isUp = comparison.startsWith("<");
  const sign = isUp ? "\\+" : "-";
  const isByOne = new RegExp(`^(${name}${sign}{2}|${sign}{2}${name}|${name}(${sign}=|=${name}${sign})1)$`).test(
    change.replaceAll(" ", ""),
  );
  if (isByOne) return { says, write: `for (${name} in ${from}${comparison.endsWith("=") ? ".." : "..."}${to})` };
  const step = change.replace(/^(\w+) *([-+*/])= */, "$1 = $1 $2 ");
  const shows = `var ${name} = ${from}\nwhile (${name} ${comparison} ${to}) {\n  …\n  ${step}\n}`;
  return {
    says: `Wren's 'for' goes over a sequence, as in for (${name} in ${from}...${to}), by steps of 1. For other steps, use 'while'.`,
    shows,
  };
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

function condition([, start = "", keyword, test = "", opener]: string[]): Mend | undefined {
  const wrapped = inParentheses(test);
  const rules = [
    ...(wrapped === test ? [] : [`The condition of '${keyword}' is in parentheses.`]),
    ...(opener === "{" ? [] : [BRACES]),
  ];
  return rules.length === 0 ? undefined : { says: rules.join(" "), write: `${start}${keyword} ${wrapped} {` };
}

const thrown = (value: string): Mend => ({
  says: "Wren has no exceptions. A fiber aborts with an error, which is any value, and '.try()' on a fiber catches it.",
  write: `Fiber.abort(${/^(?:new\s+)?\w*(?:Error|Exception)(?:(?:\.new)?\((.*)\)|, *(.*))$/.exec(value)?.slice(1).join("") || value})`,
});

export const controlHabits = (): Habit[] => [
  [
    /^(?:\} )?(try|catch|except|rescue|finally|ensure|begin)\b(?= (?:$|[{:(A-Z]|=>))(?!\(<inside>\)(?:$|\.))/,
    foreignStatement,
  ],
  [
    /^(switch|match|case|when)\b \(?(<operand>)\)? (?:\{|:|$)/,
    ([, word = "", subject = ""]) =>
      foreignStatement(["", word, /case|when/.test(word) ? "" : subject.replace(/^\((.*)\)$/, "$1")]),
  ],
  [/^(case|when|default|switch)\b(?:\s+[\w"-].*| :.*| \{)$/, foreignStatement],
  [/^(do|repeat|loop) (?:\{.*)?$/, foreignStatement],
  [/^(goto|defer)\s+\w/, foreignStatement],
  [/^\} while\b/, () => foreignStatement(["", "do"])],
  [
    /^with\s.*:$/,
    instead("Wren has no 'with'. A method that takes a block does that job.", 'File.open("path") {|file| … }'),
  ],
  [
    /\b(?:throw|raise)(?:\s+(?![=.])| (?=[("]))(<item>(?:, <string>)?)/,
    ([, value = ""], { draft }) =>
      draft.defines("raise") || draft.defines("throw") ? undefined : thrown(value.replace(/^\((.*)\)$/, "$1")),
  ],
  [
    /^(?:\} )?(elif|elsif|elseif)\b(?! [=.])/,
    ([all = "", word]) => ({
      says: `Wren's words for '${word}' are 'else if', on the line of the '}' before them.`,
      write: "} else if",
      isPartial: !all.startsWith("}"),
    }),
  ],
  [/^(?:\} )?else :$/, `${BRACES} 'else' is on the line of the '}' before it.`, "} else {"],
  [
    /^(unless|until)\b(?! [=.]) (.+?)(?: \{| do| then)?$/,
    ([, word, test = ""]) => ({
      says: `Wren has no '${word}'.`,
      write: `${word === "until" ? "while" : "if"} (!${asOperand(test)}) {`,
    }),
  ],
  [
    /^(?!if\b|else\b|while\b|for\b|\})([^{]*?[\w)\]"])\s+(if|unless)\s+(?!.*\belse\b)([^\]]+)$/,
    ([, statement, word, test = ""]) => ({
      says: "A condition comes before its statement.",
      write: `if ${word === "if" ? inParentheses(test) : `(!${asOperand(test)})`} ${statement}`,
    }),
  ],
  [
    /(?<=[=(,] |return )(?!if\b|else\b|for\b|while\b)([^=(,{}\s][^=(,{}]*?|<operand>)\s+if\s+(.+?)\s+else\s+/,
    "Wren's conditional expression is condition ? a : b.",
    "$2 ? $1 : ",
  ],
  [
    /(?<=[^=!<>]= )if \((<inside>)\) \{? (<operand>) \}? else \{? (<operand>)(?: \})?/,
    "'if' is a statement, and has no value. The expression is condition ? a : b.",
    "$1 ? $2 : $3",
  ],
  [/(?<=[^=!<>]= )if\b/, instead("'if' is a statement, and has no value.", "condition ? a : b")],
  [
    /\bfor \(? (?:<type>\s+|var\s+)?(\w+) :?= (<item>) ; \1 ([<>]=?) (<item>) ; ([^(){};]*[^(){};\s])(?: \))?/,
    countingLoop,
  ],
  [/\bfor (?:\( ; ; \) |(?=\{$))/, "An endless loop is a 'while'.", "while (true) "],
  [/\bfor\b[^;]*;[^;]*;/, instead(`${LOOP} A range counts, and 'while' does the rest.`, "for (i in 0...10) {")],
  [/^for (\w+) = (<item>), (.+?) do$/, `${LOOP} ${BRACES}`, "for ($1 in $2..$3) {"],
  [/^for \(? (?:const|let|var)? [[(]?(\w+), (\w+)[\])]? (?:in|of|:=)\s+((?:range\s+)?<operand>)/, pairLoop],
  [/^for (\w+) := range (<operand>)/, LOOP, "for ($1 in 0...$2.count)"],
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
  [/^((?:\} )?(?:else\s+)?)(if|while)\b (?!\(<inside>\) [\w{])(.+?) (\{|:|\bthen|\bdo)$/, condition],
  [/^((?:\} )?(?:else\s+)?(?:if|while) \(<inside>\)) (?:then|do)$/, BRACES, "$1 {"],
  [
    /^((?:\} )?(?:else\s+)?(?:if|while))\s+(?!\()([^{?]+?) (?::|\bthen\b|\bdo\b|(?=\{)) (.+?)(?:\s+end)?$/,
    "A condition is in parentheses, and its statement follows with nothing between.",
    "$1 ($2) $3",
  ],
  [/^((?:\} )?(?:else\s+)?)(if|while)\s+(?!\()([^{]+)$/, condition],
  [
    /^((?:if|while) \(<inside>\)) (?::|then\b) (.+?)(?:\s+end)?$/,
    "A statement follows its condition with nothing between.",
    "$1 $2",
  ],
  [
    /(?<=\bfor \( \w+\s+in\s+<operand>)\s+(to|until|upto|downto)\s+/,
    ([, word]) => ({
      says: "A range is written with dots: '..' includes its end, and '...' does not.",
      write: word === "until" ? "..." : "..",
    }),
  ],
  [
    /\bfor \( (\w+)\s+in\s+(<operand>) (\.\.\.?) (<operand>)\s+(?:step|by)\s+(<operand>)/,
    ([, name, from, dots, to, step]) =>
      countingLoop(["", `${name}`, `${from}`, dots === ".." ? "<=" : "<", `${to}`, `${name} += ${step}`]),
  ],
  [/\belse (\(<inside>\)) (?=\{)/, "A second condition needs 'else if'.", "else if $1 "],
  [/\breturn\s+(<item>(?:,<item>)+)<end>/, "A method returns one value. For several, return a list.", "return [$1]"],
  [
    /<start>(break|continue)\s+(?!else\b)\w+/,
    "Wren has no labels for loops: '$1' is for the innermost. To leave several, use a flag or 'return'.",
  ],
  [
    /\b(?:del|delete)\s+(<operand>)\[(<item>)\]$/,
    ([, owner = "", key], { draft }) => ({
      says: "A map has 'remove', and a list 'removeAt'.",
      write: `${owner}.${/^\w+$/.test(owner) && draft.valueOf(owner)?.name === "List" ? "removeAt" : "remove"}(${key})`,
    }),
  ],
  [/\bdelete\s+(\w+)\.(\w+)$/, "A map has 'remove'.", '$1.remove("$2")'],
  [
    /(?<![\w.])yield\s+(?![=.])(<item>)/,
    "A generator is a fiber: make it with Fiber.new { … }, and get each value with '.call()'.",
    "Fiber.yield($1)",
  ],
  [
    /\b(?:async|await)\s+(?=[\w(])/,
    "Wren has no 'async' or 'await'. A call that waits, such as Timer.sleep, suspends its fiber by itself.",
    "",
  ],
];
