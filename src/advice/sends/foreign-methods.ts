// A send to a class of the library, by the name that another language has for it.
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import type { Advice } from "../advice.js";
import { translateFunction } from "../vocabulary/functions.js";
import { METHODS } from "../vocabulary/methods.js";
import { hasPhrase, namesIn, type Phrase, translate } from "../vocabulary/phrase.js";
import { asOperand, capitalised, interleaved, NO_FORMAT_STRINGS, withArticle, withNote } from "../wording.js";
import type { FailedSend } from "./failed-send.js";

/** For a receiver that is not known, in order of likelihood. */
const USUAL_CLASSES = ["Sequence", "List", "String", "Map", "Object", "Num"];

function phrasesFor({ receiver }: FailedSend): Phrase[] {
  const names = receiver?.lineage.flatMap(({ owner }) => (owner.declared ? [] : [owner.name])) ?? USUAL_CLASSES;
  return names.flatMap((name) => METHODS[name] ?? []);
}

/** Wren's name for the method, if the code differs from the send in nothing else. */
function newNameIn(code: string, send: FailedSend): string | undefined {
  const receiver = asOperand(send.target);
  const name = /^\.(\w+)/.exec(code.slice(receiver.length))?.[1] ?? "";
  const bare = `${receiver}.${name}`;
  const spellings =
    send.values.length === 0 ? [bare, `${bare}()`] : [send.spelt(send.target, { ...send.signature, name })];
  return spellings.includes(code) ? name : undefined;
}

function translated(send: FailedSend, name: string): Advice | undefined {
  const { signature, target, values, receiver } = send;
  if (signature.kind !== "getter" && signature.kind !== "method") return undefined;
  const { code, note, isComplete } = translate(phrasesFor(send), name, target, values) ?? {};
  if (code === undefined) return note === undefined ? undefined : { says: note };
  const newName = newNameIn(code, send);
  const owner = receiver ? capitalised(withArticle(receiver.name)) : "Wren";
  const lack = newName ? `Wren's name for '${name}' is '${newName}'.` : `${owner} has no '${name}'.`;
  return send.mend(withNote(send.hasName ? "" : lack, note), code, isComplete && receiver !== undefined);
}

/** `Object.keys(map)`, or `System.out.println(text)`, which fails at `out`. */
function foreignStatic(send: FailedSend): Advice | undefined {
  const { receiver, name, values, hasName } = send;
  if (!receiver?.isStatic || receiver.owner.declared || (hasName && values.length === 0)) return undefined;
  const next = name === "out" || name === "err" ? send.next : undefined;
  const path = `${receiver.owner.name}.${name}${next?.path ?? ""}`;
  const { code, note, isComplete } = translateFunction(path, next?.values ?? values) ?? {};
  const says = withNote(`Wren has no '${path}'${hasName ? " with these arguments" : ""}.`, note);
  return code === undefined ? undefined : send.mend(says, code, isComplete && next === undefined);
}

function formatMethod(send: FailedSend): Advice | undefined {
  if (send.name !== "format" || !/^".*"$/.test(send.target)) return undefined;
  const code = interleaved(send.target, /\{[^{}]*\}/, send.values);
  // A slot may also give the place or the format of its value.
  return code === undefined ? undefined : send.mend(NO_FORMAT_STRINGS, code, !/\{[^}]/.test(send.target));
}

function foreignMethod(send: FailedSend): Advice | undefined {
  const { name, values } = send;
  // A bare name is more likely another language's function than its method.
  if (send.isBare && name !== "length" && name !== "size") return undefined;
  return send.hasName && !hasPhrase(phrasesFor(send), name, values.length) ? undefined : translated(send, name);
}

/** `lenght` is nothing like `count`, but is like `length`. */
export function misspeltForeignMethod(send: FailedSend): Advice | undefined {
  const [meant] = send.name.length > 4 ? nearSpellings(send.name, namesIn(phrasesFor(send)), 1) : [];
  return meant === undefined ? undefined : translated(send, meant);
}

export const FOREIGN_RULES = [foreignStatic, formatMethod, foreignMethod];
