// Code that parses, and stands where it may not.
import { CORE_NAMES } from "../../runtime/core/names.js";
import type { Advice } from "./advice.js";
import { adviseOnHabits } from "./habits/habits.js";
import { PLACEHOLDER_RULE, pipeInto, stageAsBlock } from "./sends/pipes.js";
import { match } from "./source/patterns.js";
import type { Place } from "./source/place.js";
import { codeOfWords, type Word } from "./source/words.js";
import { capitalised } from "./wording.js";

export function redeclared(place: Place): Advice {
  const { token, draft, error, before, after } = place;
  if (CORE_NAMES.includes(token))
    return { says: `${token} is a core class, which every module has and none can reopen. Choose another name.` };
  const first = draft.declarationsOf(token).findLast(({ line }) => line < error.line);
  const says = first
    ? `'${token}' is already declared, on line ${first.line}.`
    : `'${token}' already exists here, as a parameter or an import.`;
  if (before[0]?.type === "import") return { says: `${says} Remove one, or import it under another name with 'as'.` };
  if (codeOfWords(before) !== "var" || !place.has("<name> =")) return { says: `${says} Choose another name.` };
  return { says: `${says} To assign to it, drop the 'var'.`, write: codeOfWords(after) };
}

export function usedEarly({ token, after, draft }: Place): Advice | undefined {
  const body = after.find(({ type }) => type === "{");
  const firstUse = draft.words.find((word) => word.text === token && word !== after[0] && word.previous?.type !== ".");
  if (body === undefined || firstUse === undefined || firstUse.start < body.start) return undefined;
  const says = `A function that calls itself must be declared first, or have a capitalised name such as '${capitalised(token)}'.`;
  return { says, write: `var ${token}\n${codeOfWords(after)}` };
}

export function fieldOutsideClass(place: Place): Advice {
  const { token, before, line, draft } = place;
  if (token !== "_") {
    const says = "A name that starts with an underscore is a field, which only its class's methods can use.";
    return { says: `${says} A variable's name starts with a letter: '${token.replace(/^_+/, "")}'.` };
  }
  const pipe = before.findLastIndex(({ type }) => type === "|>");
  const [item] = match("|> <item>", line, pipe)?.captures ?? [];
  if (item === undefined) {
    const says =
      "'_' is a placeholder only in a stage of a pipe, after '|>'. A block names its parameter: {|value| … }.";
    return adviseOnHabits(place) ?? { says };
  }
  const next = item.findIndex(({ type, parent }) => type === "|>" && parent === item[0]?.parent);
  const stage = codeOfWords(next < 0 ? item : item.slice(0, next));
  const call = stage.replace(/^\w+(?=\()/, (name) => (draft.declares(name) ? `${name}.call` : name));
  return {
    says: `${PLACEHOLDER_RULE} Use a block.`,
    write: pipeInto(codeOfWords(line.slice(0, pipe)), stageAsBlock(call)),
  };
}

export function outsideLoop({ token, open, draft }: Place): Advice | undefined {
  const isBlock = ({ type, previous }: Word): boolean => type === "{" && previous?.previous?.type === ".";
  const block = open.find(isBlock);
  if (block === undefined) return undefined;
  const [list, name] = match("<path> . each { | <name> |", draft.lineOf(block))?.captures.map(codeOfWords) ?? [];
  const says = `A block is a function, so '${token}' cannot reach a loop outside it. 'return' ends just this call of the block.`;
  return list ? { says: `${says} Use a 'for' loop.`, write: `for (${name} in ${list}) {` } : { says };
}

export function attributeAsComment(place: Place): Advice {
  const line = place.line[0]?.type === "#" ? place.line : place.above;
  // An attribute with a value is more likely one that has lost its class.
  const replaces = line.length === 2 ? place.extentOf(line) : undefined;
  return {
    says: "A comment starts with '//'. In Wren, '#' starts an attribute.",
    write: codeOfWords(line).replace("#", "//"),
    replaces,
  };
}
