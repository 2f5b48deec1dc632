// Conditions, jumps and exceptions.
import type { Place } from "../source/place.js";
import { statementAdvice } from "../vocabulary/statements.js";
import { asOperand, upToCloser } from "../wording.js";
import { type Habit, instead, type Mend, when } from "./habit.js";

export const BRACES = "A body goes between '{', at the end of this line, and '}'.";

function inParentheses(code: string): string {
  return code.startsWith("(") && upToCloser(code.slice(1)).length === code.length - 2 ? code : `(${code})`;
}

function foreignStatement([, word = "", subject]: string[]): Mend | undefined {
  const { says, write = "" } = statementAdvice(word) ?? {};
  return says === undefined
    ? undefined
    : { says, shows: subject ? write.replaceAll("value ==", `${subject} ==`) : write };
}

function condition([, start = "", keyword, test = "", opener]: string[]): Mend | undefined {
  const wrapped = inParentheses(test);
  const rules = [
    ...(wrapped === test ? [] : [`The condition of '${keyword}' is in parentheses.`]),
    ...(opener === "{" ? [] : [BRACES]),
  ];
  return rules.length === 0 ? undefined : { says: rules.join(" "), write: `${start}${keyword} ${wrapped} {` };
}

function thrown([, written = ""]: string[], { draft }: Place): Mend | undefined {
  if (draft.defines("raise") || draft.defines("throw")) return undefined;
  const value = written.replace(/^\((.*)\)$/, "$1");
  const [, argument, afterComma] =
    /^(?:new\s+)?\w*(?:Error|Exception)(?:(?:\.new)?\((.*)\)|, *(.*))$/.exec(value) ?? [];
  const says =
    "Wren has no exceptions. A fiber aborts with an error, which is any value, and '.try()' on a fiber catches it.";
  return { says, write: `Fiber.abort(${argument || afterComma || value})` };
}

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
  [/\b(?:throw|raise)(?:\s+(?![=.])| (?=[("]))(<item>(?:, <string>)?)/, thrown],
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
    /(?<![\w.])await\s+(<operand>)/,
    when(
      ({ draft }) => draft.usesJavaScript,
      "Wren has no 'await'. Js.await waits for a promise. It needs: import \"js\" for Js.",
      "Js.await($1)",
    ),
  ],
  [
    /\b(?:async|await)\s+(?=[\w(])/,
    "Wren has no 'async' or 'await'. A call that waits, such as Timer.sleep, suspends its fiber by itself.",
    "",
  ],
];
