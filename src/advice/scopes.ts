// Code that parses, and stands where it may not.
import { CORE_NAMES } from "../../runtime/core/names.js";
import type { Advice } from "./advice.js";
import { adviseOnHabits } from "./habits/habits.js";
import { STRAY_PLACEHOLDER } from "./sends/pipes.js";
import type { Place } from "./source/place.js";
import { codeOfWords } from "./source/words.js";
import { capitalised } from "./wording.js";

export function redeclared(place: Place): Advice {
  const { token, draft, error, before, after } = place;
  if (CORE_NAMES.includes(token))
    return { says: `${token} is a core class, which every module has and none can reopen. Choose another name.` };
  const first = draft.declarationsOf(token).findLast(({ line }) => line < error.line);
  const says = `'${token}' is already declared, ${first ? `on line ${first.line}` : "as a parameter or an import"}.`;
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
  const { token, before } = place;
  if (token !== "_") {
    const says = "A name that starts with an underscore is a field, which only its class's methods can use.";
    return { says: `${says} A variable's name starts with a letter: '${token.replace(/^_+/, "")}'.` };
  }
  if (before.some(({ type }) => type === "|>")) return STRAY_PLACEHOLDER;
  const says = "'_' is a placeholder only in a stage of a pipe, after '|>'. A block names its parameter: {|value| … }.";
  return adviseOnHabits(place) ?? { says };
}

export function outsideLoop({ token, open }: Place): Advice | undefined {
  const taker = open.find(({ type, previous }) => type === "{" && previous?.previous?.type === ".")?.previous;
  const says = `A block is a function, so '${token}' cannot reach a loop outside it. 'return' ends just this call of the block.`;
  if (taker?.text === "each") return { says: `${says} Use a 'for' loop.`, write: "for (item in list) {" };
  return taker && { says };
}

export function attributeAsComment(place: Place): Advice {
  const line = place.line[0]?.type === "#" ? place.line : place.above;
  const says = "A comment starts with '//'. In Wren, '#' starts an attribute.";
  // An attribute with a value is more likely one that has lost its class.
  return place.mend(says, codeOfWords(line).replace("#", "//"), line, line.length === 2);
}
