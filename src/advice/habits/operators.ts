import type { Place } from "../source/place.js";
import { asOperand } from "../wording.js";
import { type Habit, type Mend, type Mender, when } from "./habit.js";

/** Wren does not reserve the word, so a program may have a use of its own for it. */
function logical(word: string, write: string): Mender {
  const says = "The logical operators are '&&', '||' and '!'.";
  return when(({ draft }) => !draft.declares(word) && !draft.defines(word), says, write);
}

function compoundAssignment([, target = "", operator = "", rest = ""]: string[]): Mend {
  const [value = ""] = rest.split(/\s+else\b/);
  const right = /^[\w.]+ [*/] [\w.]+$/.test(value) && "+-".includes(operator) ? value : asOperand(value);
  const plain = { "**": `${target}.pow(${value})`, "??": `${target} || ${right}` }[operator];
  return {
    says: `Wren has no '${operator}='.`,
    write: `${target} = ${plain ?? `${target} ${operator} ${right}`}${rest.slice(value.length)}`,
  };
}

function step(target = "", operator = ""): Mend {
  return { says: `Wren has no '${operator}'.`, write: `${target} = ${target} ${operator.charAt(0)} 1` };
}

function stepInExpression([, target = "", operator = ""]: string[]): Mend {
  const { says, write } = step(target, operator);
  return { says: `${says} Change the variable in a statement of its own.`, shows: write };
}

function slice([, list, from, to, stride]: string[]): Mend {
  const says = "A slice takes a range: '...' leaves out its end, and '..' includes it.";
  if (stride === "-1" && !from && !to)
    return { says: "A descending range gives the reverse.", write: `${list}[-1..0]` };
  const start = asOperand(from || "0").replace(/^\((-\w+)\)$/, "$1");
  return stride ? { says: `${says} It has no step.` } : { says, write: `${list}[${start}${to ? `...${to}` : "..-1"}]` };
}

function membership([, item, not, list = ""]: string[], { draft }: Place): Mend {
  const method = draft.valueOf(list)?.name === "Map" ? "containsKey" : "contains";
  const says = "'in' belongs to 'for' alone. A sequence has 'contains', and a map 'containsKey'.";
  return { says, write: `${not ? "!" : ""}${asOperand(list)}.${method}(${item})` };
}

export const operatorHabits = (): Habit[] => [
  [/(<operand>) (\*\*|<<|>>|&&|\|\||\?\?|[-+*/%&|^])= (<item>)/, compoundAssignment],
  [/<start>(<operand>) (\+\+|--)<end>/, ([, target, operator]) => step(target, operator)],
  [/<start>(\+\+)(<operand>)<end>/, ([, operator, target]) => step(target, operator)],
  [/(<operand>)(\+\+|--)(?! [\w("])/, stepInExpression],
  [/\+\+(<operand>)/, ([, target = ""]) => stepInExpression(["", target, "++"])],
  [/([=!])==/, "Wren has no '$0'. Its '$1=' converts nothing, so it is already strict.", "$1="],
  [/<>(?!\()|~=/, "The operator for 'not equal' is '!='.", "!="],
  [/=(<)/, "The operator is '<='.", "<="],
  [/(<operand>) \*\* (-?<operand>)/, "Wren has no '**'. A number has 'pow'.", "$1.pow($2)"],
  [/>>>/, "Wren has no '>>>'. Its '>>' is already unsigned.", ">>"],
  [/(?<=\S\s+)is\s+not\s+(?:None|null|nil)\b/, "Null is tested with '!='.", "!= null"],
  [/(?<=\S\s+)is\s+(?:None|nil)\b/, "Null is tested with '=='. 'is' tests the class of a value.", "== null"],
  [/(<operand>)\s+(?:is\s+not|!is|isnt)\s+([A-Z]\w*)/, "Wren has no 'is not'.", "!($1 is $2)"],
  [/(?<=\S\s+)is\s+not\b/, "Values are compared with '!='.", "!="],
  [/(?<!\bfor \(? )(<operand>)\s+(not\s+)?in\s+(<operand>(?: \.\.\.? <operand>)?)/, membership],
  [/(?<=[\w)\]"]\s+)and(?=\s+[^\s=.]|\(|$)/, logical("and", "&&")],
  [/(?<=[\w)\]"]\s+)or(?=\s+[^\s=.]|\(|$)/, logical("or", "||")],
  [/(?<![\w.])not\s+(<operand> (?:[=!<>]=|[<>]) <operand>)/, logical("not", "!($1)")],
  [/(?<![\w.])not(?:\s+(?=[\w"[])| (?=\())/, logical("not", "!")],
  [/(?<=[\w)\]"]\s+)mod(?=\s+[\w(])/, "The remainder is '%'.", "%"],
  [/(<operand>)\s+div\s+(<operand>)/, "Wren has no integer division.", "($1 / $2).floor"],
  [/(?<=\S\s+)instanceof\b/, "Wren's word for 'instanceof' is 'is'.", "is"],
  [
    /\btypeof\s+(<operand>) [=!]= <string>/,
    ([, value]) => ({
      says: "Wren has no 'typeof'. Test the class with 'is', or get it with '.type'.",
      shows: `${value} is Num`,
    }),
  ],
  [/\btypeof\s+(<operand>)/, "Wren has no 'typeof'. A value's class is its 'type', and 'is' tests it.", "$1.type"],
  [/\?\?|\?:/, "Wren has no '$0'. '||' gives its right side if the left is null or false.", "||"],
  [/(<operand>)[?&]\.(\w+(?:\(<inside>\))?)/, "Wren has no '?.'. '&&' stops at a null.", "($1 && $1.$2)"],
  [
    /(?<=\.)(empty|nil)\?/,
    ([, name]) => ({
      says: "A method's name cannot end in '?'.",
      ...(name === "nil" ? { shows: "value == null" } : { write: "isEmpty" }),
    }),
  ],
  [
    /(?<=\.\w+)[?!](?=$|\)|\.\w)|(?<=\.(?:include|key|has_key|start_with|end_with|is_a))\?/,
    "A method's name cannot end in '$0'.",
    "",
  ],
  [/(?<=\w)(?:::|->)(?=[a-z_]\w*)|(?<=\w)::(?=[A-Z])/, "A method is sent with a dot, static or not.", "."],
  [
    /(?<=^\w+|[(=] \w+):(?=[a-z]\w*\()/,
    when(
      ({ error }) => /end of file|newline after|Expect '\)' after expression/.test(error.message),
      "A method is sent with a dot.",
      ".",
    ),
  ],
  [
    /(<operand>)\[ (-?[\w.+ -]*?) : (-?[\w.+ -]*?) (?:: (-?\w*))?\]/,
    (groups, { draft }) =>
      /^[a-z]\w*$/.test(groups[2] ?? "") && !draft.declares(groups[2] ?? "") ? undefined : slice(groups),
  ],
  [
    /(?<=[[(,] )(?:\.\.\.|\*)(<name>)/,
    ([, list]) => ({
      says: "Wren cannot spread a list. Join lists with '+', or pass the list itself.",
      shows: `${list} + […]`,
    }),
  ],
  [/\((?:int|long)\) (<operand>)/, "Wren has no casts. A number has 'truncate', 'floor' and 'round'.", "$1.truncate"],
  [/\((?:float|double)\) (?=[\w(])/, "Wren has no casts, and every number is a double.", ""],
  [/\$(?=[A-Za-z])/, "A variable's name has no '$'.", ""],
  [/(?<=[\w)\]"]\s+)xor(?=\s+[\w(])/, "The operator is '^' for the bits of numbers, and '!=' for Bools.", "^"],
  [/(?<=\s)=!(?=\s)/, "The operator for 'not equal' is '!='.", "!="],
  [
    /(?<=[\w)\]]\s+)=>(?=\s+[\w(])/,
    when(({ error }) => /condition|arguments/.test(error.message), "The operator is '>='.", ">="),
  ],
  [
    /(?<=\b(?:if|while) \([^=]*[\w)\]"] )=(?![=>])/,
    when(
      ({ error, token }) => token === "=" && /condition|setter/.test(error.message),
      "'=' assigns, and '==' compares.",
      "==",
    ),
  ],
];
