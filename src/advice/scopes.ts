// Code that parses, and stands where it may not.
import { CORE_NAMES } from "../../runtime/core/names.js";
import type { Advice } from "./advice.js";
import { adviseOnHabits } from "./habits/habits.js";
import { adviseOnUndefined } from "./names.js";
import { PLACEHOLDER_RULE, pipeInto, stageAsBlock } from "./sends/pipes.js";
import { declares } from "./source/draft.js";
import type { Place } from "./source/place.js";
import { capitalised, upToCloser } from "./wording.js";

function redeclared(place: Place): Advice {
  const { token, draft, line, before, after } = place;
  if (CORE_NAMES.includes(token))
    return {
      says: `${token} is a core class, which every module has. Choose another name${before.endsWith("class") ? ": a class cannot be reopened" : ""}.`,
    };
  const first = draft.masks.findLastIndex((mask, index) => index < line && declares(mask, token));
  const says =
    first < 0
      ? `'${token}' already exists here, as a parameter or an import.`
      : `'${token}' is already declared, on line ${first + 1}.`;
  if (before.startsWith("import")) return { says: `${says} Remove one, or import it under another name with 'as'.` };
  if (before !== "var" || !after.includes("=")) return { says: `${says} Choose another name.` };
  return { says: `${says} To assign to it, drop the 'var'.`, write: place.codeOn(line).replace(/^var\s+/, "") };
}

function usedEarly(place: Place, [, , firstUse]: string[]): Advice | undefined {
  const { token, line } = place;
  const own = place.brackets.find((bracket) => bracket.line === line && bracket.mark === "{");
  const isRecursive =
    own !== undefined && Number(firstUse) - 1 >= line && Number(firstUse) - 1 <= (own.endLine ?? line);
  if (!isRecursive) return undefined;
  const says = `A function that calls itself must be declared first, or have a capitalised name such as '${capitalised(token)}'.`;
  return { says, write: `var ${token}\n${place.codeOn(line).replace(/^var\s+/, "")}` };
}

function fieldOutsideClass(place: Place): Advice {
  const { token, text, column, draft } = place;
  const start = text.lastIndexOf("|>", column);
  if (token === "_" && start >= 0) {
    const [stage = ""] = text.slice(start + 2).split("|>");
    const call = upToCloser(stage)
      .trim()
      .replace(/^\w+(?=\()/, (name) => (draft.declares(name) ? `${name}.call` : name));
    return {
      says: `${PLACEHOLDER_RULE} Use a block.`,
      write: pipeInto(text.slice(0, start), stageAsBlock(call)),
    };
  }
  if (token === "_")
    return (
      adviseOnHabits(place) ?? {
        says: "'_' is a placeholder only in a stage of a pipe, after '|>'. A block names its parameter: {|value| … }.",
      }
    );
  return {
    says: `A name that starts with an underscore is a field, which only its class's methods can use. A variable's name starts with a letter: '${token.replace(/^_+/, "")}'.`,
  };
}

function outsideLoop(place: Place): Advice | undefined {
  const { token, open } = place;
  const block = open.findLast(
    (bracket) =>
      bracket.mark === "{" &&
      /\.\w+(\(.*\))?\s*$/.test(place.headOf(bracket)) &&
      !/\b(if|while|for|else)\b/.test(place.headOf(bracket)),
  );
  if (block === undefined) return undefined;
  const [, list, name] = /(\S+)\.each\s*\{\s*\|(\w+)\|/.exec(place.draft.lines[block.line] ?? "") ?? [];
  const says = `A block is a function, so '${token}' cannot reach a loop outside it. 'return' ends just this call of the block.`;
  return list ? { says: `${says} Use a 'for' loop.`, write: `for (${name} in ${list}) {` } : { says };
}

function attributeAsComment(place: Place): Advice | undefined {
  const line = place.mask.includes("#") ? place.line : place.neighbour(-1);
  const write = place.draft.lines[line]?.trim().replace(/^#/, "//");
  return {
    says: "A comment starts with '//'. In Wren, '#' starts an attribute.",
    write,
    replaces: place.extentOf(line),
  };
}

type Rule = [message: RegExp, advice: string | ((place: Place, groups: string[]) => Advice | undefined)];

export const SCOPE_RULES: Rule[] = [
  [/^Variable is used but not defined/, adviseOnUndefined],
  [/^(Module variable is already defined|Variable is already declared)/, redeclared],
  [/^Variable '(.*)' referenced before this definition \(first use at line (\d+)/, usedEarly],
  [/^Cannot (reference a field|use a static field) outside/, fieldOutsideClass],
  [/^Cannot use an instance field/, (place) => (place.token === "_" ? fieldOutsideClass(place) : undefined)],
  [/^Cannot use '(break|continue)' outside/, outsideLoop],
  [/^Attributes can only/, attributeAsComment],
  [
    /^Cannot use '(this|super)' outside/,
    "Only a method of a class has a 'this' and a 'super'. Pass a function its object as an argument.",
  ],
  [
    /^A constructor cannot return/,
    "A constructor always gives the new instance. Use a bare 'return', or a static method that calls the constructor.",
  ],
  [/^A superclass constructor must/, "Call it with parentheses, even with no arguments: super()."],
  [
    /^Class \w+ already defines/,
    "Methods of one name must differ in their number of parameters, or in their labels. Names and type hints do not count.",
  ],
  [/^Unterminated string/, 'This string has no closing quote. A quote inside a string is written \\".'],
];
