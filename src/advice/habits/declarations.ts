import { itemsOf } from "../wording.js";
import { type Habit, instead, type Mend } from "./habit.js";

const ONE_EACH = "Each variable has a 'var' of its own, on its own line.";
const NOT_TYPES =
  /^(new|puts|print|echo|throw|raise|yield|await|delete|del|typeof|not|global|nonlocal|goto|require|use|using|package|p)$/;

function severalAssignments([, keyword, names = "", values = ""]: string[]): Mend {
  const [targets, sources] = [itemsOf(names), itemsOf(values.replace(/^\[(.*)\]$/, "$1"))];
  const says = "Wren assigns one variable at a time, and cannot unpack a list.";
  const [first = "", second = ""] = targets;
  if (targets.length === 2 && sources.join() === `${second},${first}`) {
    const [, list, i, j] = /^(\w+)\[(.+)\],\1\[(.+)\]$/.exec(targets.join()) ?? [];
    return {
      says,
      write: list ? `${list}.swap(${i}, ${j})` : `var old = ${first}\n${first} = ${second}\n${second} = old`,
    };
  }
  const valueFor = (index: number): string | undefined =>
    sources.length === targets.length ? sources[index] : `${values}[${index}]`;
  return {
    says,
    write: targets.map((name, index) => `${keyword ? "var " : ""}${name} = ${valueFor(index)}`).join("\n"),
    isPartial: true,
  };
}

export const declarationHabits = (): Habit[] => [
  [
    /^(?:(?:public|private|static|final|export|global)\s+)+(?=(?:var|let|const|\w+\s+\w+ =))/,
    "A variable has no modifiers. Any at the top level can be imported.",
    "",
  ],
  [
    /<start>(const|final|val|readonly)\s+(?:<type>\s+)?(?=\w+ [=:]|[[{])/,
    "Wren has no '$1'. Every variable is declared with 'var'.",
    "var ",
  ],
  [
    /<start>(let(?:\s+mut)?|local|auto|my|dim)\s+(?=[\w$[{])/,
    "Wren has no '$1'. A variable is declared with 'var'.",
    "var ",
  ],
  [
    /^(?:global|nonlocal)\s+\w+/,
    instead(
      "A block sees the variables around it by itself. A method sees those of the module whose names are capitalised.",
    ),
  ],
  [/^(\w+(?:, \w+)*) :=/, "Wren has no ':='. A variable is declared with 'var'.", "var $1 ="],
  [
    /^(<type>)[\s*&]+(<name>)(\[\w*\])?(?= (?:=(?!=)|$|, \w))/,
    ([all = "", type = "", name]) => {
      const isType =
        /^([A-Z]|(unsigned|const|struct|std)\b|(int|long|short|float|double|char|bool|boolean|byte|string|size_t)\b)/.test(
          type,
        );
      if (!isType || NOT_TYPES.test(type) || /\s[*&]\s/.test(all)) return undefined;
      return { says: "A variable is declared with 'var', and needs no type.", write: `var ${name}` };
    },
  ],
  [/^var\s+(\w+)\s+(?:\[\])?(?:int|string|bool|float64)\b/, "A variable needs no type.", "var $1"],
  [/^var\s+(\w+)\s+(?=[A-Z]\w* (?:=|$))/, "A variable's hint follows a colon.", "var $1: "],
  [/^(<name>) : ([\w[\], ]+?) =(?!=)/, "A variable is declared with 'var'.", "var $1: $2 ="],
  [/^(var\s+)?[[(]?(<operand>(?: , <operand>)+)[\])]? =(?!=) (.+)/, severalAssignments],
  [
    /^var \{ (\w+(?: , \w+)*) \} = (<operand>)$/,
    ([, names = "", map]) => ({
      says: "Wren cannot unpack a map.",
      write: itemsOf(names)
        .map((name) => `var ${name} = ${map}["${name}"]`)
        .join("\n"),
    }),
  ],
  [
    /^var\s+(\w+(?: = <item>)?(?: , \w+(?: = <item>)?)+)$/,
    ([all = "", list = ""]) =>
      all.includes("=>")
        ? undefined
        : {
            says: ONE_EACH,
            write: itemsOf(list)
              .map((item) => `var ${item}`)
              .join("\n"),
          },
  ],
  [
    /\bvar\s+(__?[A-Za-z]\w*)/,
    ([, name = ""], { classBrace }) =>
      classBrace
        ? { says: "A field needs no declaration: assigning to it makes it.", write: name }
        : {
            says: "A name that starts with an underscore is a field of a class. A variable's starts with a letter.",
            write: `var ${name.replace(/^_+/, "")}`,
            isPartial: true,
          },
  ],
  [
    /(?<=\bfor \( |\{ \| |\{ \|[\w, ]+, |\bvar\s+)_+(?= (?:[,|=]|in\b))/,
    "A name that starts with an underscore is a field, so even a variable that is not used needs a name.",
    "unused",
  ],
];
