// How other languages spell hints, labels and pipes.
import { stageAsBlock } from "../sends/pipes.js";
import { wrenWordFor } from "../vocabulary/functions.js";
import { wrenType } from "../vocabulary/types.js";
import { capitalised, itemsOf } from "../wording.js";
import type { Habit, Mend } from "./habit.js";

const HINT_ORDER = "A type hint follows its parameter's name and a colon, and may be left out.";

function typedParameter([, first = "", second = ""]: string[]): Mend {
  const isTypeLast =
    /^(int|string|bool|float64|[A-Z]\w*)$/.test(second) && /^[a-z]\w*$/.test(first) && wrenWordFor(first) === undefined;
  if (!isTypeLast && /^[a-z]\w*$/.test(first) && wrenType(first) === capitalised(first) && first !== "string") {
    return { says: "Parameters are separated by commas.", write: `${first}, ${second}`, isPartial: true };
  }
  const [type, name] = isTypeLast ? [second, first] : [first, second];
  return { says: HINT_ORDER, write: `${name}: ${wrenType(type)}` };
}

const typeHabits = (): Habit[] => [
  [
    /(?<=(?::|->) )\w+(?:<[\w\s,<>]+>|(?:\[\])+)(?= (?:[,)|={]|$))/,
    ([type = ""], { error }) =>
      type.endsWith("[]") && /^[a-z]/.test(type) === false && !error.message.includes("type")
        ? undefined
        : { says: "A type's arguments are in square brackets, as in List[Num].", write: wrenType(type) },
  ],
  [
    /(?<=(?::|->) )(?:\?([A-Z]\w*)|([A-Z]\w*) \| (?:null|Null|None|nil|undefined)\b)/,
    ([, first, second]) => ({ says: "A type that may be null ends in '?'.", write: `${first || second}?` }),
  ],
  [
    /(?<=-> |\bvar\s+\w+ : )[a-z]\w*(?:\[[\w\s,]*\])?/,
    ([type = ""]) => ({ says: "A type hint starts with a capital letter.", write: wrenType(type) }),
  ],
  [
    /(?<=(?::|->) )\[([A-Z]\w*)\](?= [,)={])/,
    ([type], { startsMember, before }) =>
      startsMember || before.startsWith("var")
        ? { says: "The type of a list is List[…].", write: `List${type}` }
        : undefined,
  ],
  [
    /(?<=(?:\bvar\s+\w+ :|^[^{]*[(,] \w+ :|->) [A-Z]\w*)\s+(?=\[)/,
    "A type has no space before its square brackets.",
    "",
  ],
  [
    /(?<=(?:\bvar\s+\w+ :|^[^{]*[(,] \w+ :|^[^{]*->) )[A-Z]\w*\??(?: \| [A-Za-z]\w*)+/,
    "A type hint has no unions, only '?' for one that may be null. Use Object, or no hint.",
    "Object",
  ],
];

/** For the head of a method. */
export const headHabits = (): Habit[] => [
  [
    /(?<=^[^{]*[(,] \w+ : )[a-z]\w*\[[\w\s,]*\]/,
    ([type = ""]) => ({ says: "A type hint starts with a capital letter.", write: wrenType(type) }),
  ],
  [/(?<=^[^{]*[(,] )(\w+) = (<operand>) : ([A-Z]\w*)/, "A hint comes before the default.", "$1: $3 = $2"],
  [/(?<=^[^{]*[(,] )_\s+(?=\w+ :)/, "A parameter has no label unless it is given one, so it needs no '_'.", ""],
  [
    /(?<=^[^{]*[(,] )(?!(?:int|final|const)\b)([a-z]\w*)\s+([a-z]\w*)(?= :)/,
    "A label has a colon after it: the label, the name, and then any hint.",
    "$1: $2",
  ],
  [/(?<=^[^{]*[(,] )(<type>)[\s*&]+(<name>)(?= [,)=])/, typedParameter],
  [
    /(?<=^[^{]*[(,] )(?:\.\.\.|\*\*?)(\w+)/,
    "A method takes a fixed number of arguments. Take a list, or define one method for each number.",
    "$1",
  ],
  [/(?<=^[^{]*[(,] )(\w+)\?( : [A-Z]\w*)?/, "A parameter is optional if it has a default.", "$1$2 = null"],
  [
    /(?<=^[^{]*\( )\{ (\w+(?: , \w+)*) \}(?= \))|(?<=^[^{]*\( )\* , (\w+(?: , \w+)*)/,
    ([, first, second = ""]) => ({
      says: "A named parameter is a label, with a colon after it.",
      write: itemsOf(first || second)
        .map((name) => `${name}:`)
        .join(", "),
    }),
  ],
  [/(?<=^[^{]*[(,] )[:~](\w+)/, "A label has its colon after it.", "$1:"],
  [
    /(?<=^[^{]*[(,] \w+) (?:->|::|\bas\b) (?=[A-Z])/,
    "A parameter's hint follows a colon. '->' is for the result.",
    ": ",
  ],
  [
    /(?<=^[^{]*[(,] )(\w+) : (?=[-\d"]|\[\]|(?:true|false|null)\b)/,
    "A default follows '='. With a label, that is 'name: = value'.",
    "$1: = ",
  ],
  [
    /(?<=^[^{(]*(?:\(<inside>\)|\w|\])) (?::|=>) (?=[\w?][\w\s,<>[\]?|]* (?:\{|$))/,
    "The hint for a result follows '->', not ':'.",
    " -> ",
  ],
  [
    /(?<=^[^{(]*\(<inside>\))\s+(\w+)(?= \{)/,
    ([, type = ""]) => ({ says: "The hint for a result follows '->'.", write: ` -> ${wrenType(type)}` }),
  ],
  ...typeHabits(),
];

const LABELS = "A labelled argument is written 'name: value'";

/** These come before the habits for functions and maps, which have the same spellings. */
export const labelHabits = (): Habit[] => [
  [
    /(?<=\.\w+\((?:<item>,)* )[:~]?(<name>) (?::=|=>|->|=(?!=))/,
    ([, name = ""], { draft }) => (draft.hasLabel(name) ? { says: `${LABELS}.`, write: `${name}:` } : undefined),
  ],
  [
    /(?<=\.\w+\((?:<item>,)* )\{ ((\w+) :<inside>)\}(?= \))/,
    ([, list = "", name = ""], { draft }) =>
      draft.hasLabel(name) ? { says: `${LABELS}, with no braces. Braces make a map.`, write: list.trim() } : undefined,
  ],
  [
    /(?<=\.\w+\((?:<item>,)* )"(<text>)" :/,
    ([, name = ""], { draft }) =>
      draft.hasLabel(name) ? { says: `${LABELS}, with no quotes.`, write: `${name}:` } : undefined,
  ],
  [
    /(?<=\.\w+\((?:<item>,)* )(<name>):(?= [,)])/,
    `${LABELS}. Only a declaration may leave out what follows the colon.`,
    "$1: $1",
  ],
];

export const extensionHabits = (): Habit[] => [
  [
    /(?<=\{ \|[^|]*\b\w+ = )(?!\()([^|,]*?(?:[<>?]|[=!]=|&&|\|\||\bis\b)[^|,]*?)(?= (?:,[^|]*)?\|(?![|>]))/,
    "A block's default binds tighter than '|', so a comparison or a condition needs parentheses.",
    "($1)",
  ],
  [/(?<=\{ \|[^|]*\|) : (?=[A-Z])/, "The hint for a result follows '->', not ':'.", " -> "],
  [
    /(?<=\{ \|(?:[^|]*,)? \w+ : )[a-z]\w*(?=[^|]*\|)/,
    ([type = ""]) =>
      (wrenWordFor(type) ?? wrenWordFor(capitalised(type)) ?? /^(num|list|map|fn)$/.exec(type))
        ? {
            says: "A type hint starts with a capital letter. In lowercase this would be a label, which a block cannot have.",
            write: wrenType(type),
          }
        : undefined,
  ],
  [/(?<=\{ \|(?:[^|]*,)? )(<type>)\s+(<name>)(?= [,|])/, typedParameter],
  [/(?<=\bvar\s+\w+) (?:->|::|\bas\b) (?=[A-Z])/, "A variable's hint follows a colon. '->' is for a result.", ": "],
  ...typeHabits(),
  [
    /\b([A-Z]\w*)<([A-Z][\w\s,]*)>(?=[.(])/,
    ([, name = "", list], { draft }) =>
      draft.valueOf(name)?.owner.builds
        ? { says: "A class's arguments are in square brackets.", write: `${name}[${list}]` }
        : { says: `${name} takes no type arguments.`, write: name },
  ],
  [/%>%|\|\s+>|\|>>/, "The pipe operator is '|>'.", "|>"],
  [
    /\|> (\.(?:[([{]<inside>[)\]}]|[^()[\]{},])+?)(?= (?:\|>|$|[,)\]}]))/,
    ([, send]) => ({
      says: "A stage is called with the value. To send to the value, drop the pipe, or use a block.",
      write: `|> ${stageAsBlock(`_${send}`)}`,
    }),
  ],
  [/(?<=\|>.*[(,] )(?:[?%$^#]|\.)(?= [,)])/, "The placeholder of a pipe is '_'.", "_"],
  [/(?<=\S\s+)(?:\||->|>>|\|\|)(?=\s+[\w.]+\((?:<item>,)* _ [,)])/, "The pipe operator is '|>'.", "|>"],
];
