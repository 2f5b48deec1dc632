// How other languages spell hints, labels and pipes.
import { stageAsBlock } from "../sends/pipes.js";
import { wrenWordFor } from "../vocabulary/functions.js";
import { capitalised, itemsOf } from "../wording.js";
import type { Habit, Mend } from "./habit.js";

const HINT_ORDER = "A type hint follows its parameter's name and a colon, and may be left out.";

/** Wren's name for another language's type. */
export function wrenType(type: string): string {
  const element = /^(.*)\[\]$/.exec(type)?.[1];
  if (element !== undefined) return `List[${wrenType(element)}]`;
  const known = { void: "Null", any: "Object", long: "Num", float64: "Num", char: "String", null: "Null" };
  return type
    .replace(/</g, "[")
    .replace(/>/g, "]")
    .replace(/\b[a-z]\w*/g, (word) => {
      const name = new Map(Object.entries(known)).get(word) ?? wrenWordFor(word) ?? wrenWordFor(capitalised(word));
      return name ?? capitalised(word);
    });
}

function typedParameter([, first = "", second = ""]: string[]): Mend {
  const isTypeLast =
    /^(int|string|bool|float64|[A-Z]\w*)$/.test(second) && /^[a-z]\w*$/.test(first) && wrenWordFor(first) === undefined;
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
];

/** For the head of a method. */
export const headHabits = (): Habit[] => [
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
    /(?<=^[^{]*[(,] )(\w+) : (?=[-\d"[]|(?:true|false|null)\b)/,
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
    /\|> (\..+?)(?= (?:\|>|$|\)))/,
    ([, send]) => ({
      says: "A stage is called with the value. To send to the value, drop the pipe, or use a block.",
      write: `|> ${stageAsBlock(`_${send}`)}`,
    }),
  ],
  [/(?<=\|>.*[(,] )(?:[?%$^#]|\.)(?= [,)])/, "The placeholder of a pipe is '_'.", "_"],
];
