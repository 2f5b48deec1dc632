// A send by the name that another language has for a method, a function or a value.
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import type { Advice } from "../advice.js";
import { lackOfFunction, translateFunction } from "../vocabulary/functions.js";
import { METHODS } from "../vocabulary/methods.js";
import { type Phrase, phraseFor, translate } from "../vocabulary/phrase.js";
import { statementAdvice, wrenWordFor } from "../vocabulary/words.js";
import { asOperand, capitalised, interleaved, NO_FORMAT_STRINGS, withArticle, withNote } from "../wording.js";
import type { FailedSend } from "./failed-send.js";

/** For a receiver that is not known, in order of likelihood. */
const USUAL_CLASSES = ["Sequence", "List", "String", "Map", "Object", "Num"];

function phrasesFor({ receiver }: FailedSend): Phrase[] {
  const names = receiver?.lineage.flatMap(({ owner }) => (owner.declared ? [] : [owner.name])) ?? USUAL_CLASSES;
  return names.flatMap((name) => METHODS[name] ?? []);
}

function translated(send: FailedSend, name: string): Advice | undefined {
  const { signature, target, values, receiver } = send;
  if (signature.kind !== "getter" && signature.kind !== "method") return undefined;
  const { code, note, isComplete } = translate(phrasesFor(send), name, [target, ...values]) ?? {};
  if (code === undefined) return note === undefined ? undefined : { says: note };
  const [, newName = ""] = /^\.(\w+)/.exec(code.slice(asOperand(target).length)) ?? [];
  const spellings = [send.spelt(target, { ...signature, name: newName }), `${asOperand(target)}.${newName}`];
  const lack = spellings.some((each) => code === each || code === `${each}()`)
    ? `Wren's name for '${name}' is '${newName}'.`
    : `${receiver ? capitalised(withArticle(receiver.name)) : "Wren"} has no '${name}'.`;
  return send.mend(withNote(lack, note), code, isComplete && receiver !== undefined);
}

export function foreignMethod(send: FailedSend): Advice | undefined {
  const { name, values, target, signature, coreClass, site } = send;
  const text = name === "format" && /^".*"$/.test(target) ? interleaved(target, /\{[^{}]*\}/, values) : undefined;
  // A slot may also give the place or the format of its value.
  if (text !== undefined) return send.mend(NO_FORMAT_STRINGS, text, !/\{[^}]/.test(target));
  const [, code, note] = (coreClass && site && phraseFor(phrasesFor(send), signature.text)) || [];
  const hasName = send.namesakes.length > 0;
  if (note !== undefined && (hasName || /\W/.test(signature.text))) return send.show(note, code);
  // A bare name is more likely another language's function than its method.
  return hasName || (send.isBare && name !== "length" && name !== "size") ? undefined : translated(send, name);
}

/** `lenght` is nothing like `count`, but is like `length`. */
export function misspeltForeignMethod(send: FailedSend): Advice | undefined {
  const known = send.name.length > 4 ? phrasesFor(send).flatMap(([names]) => names.split(" ")) : [];
  const [meant] = nearSpellings(send.name, known, 1);
  return meant === undefined ? undefined : translated(send, meant);
}

/** A chain of sends may be one function, as `System.out.println(text)` is, which fails at `out`. */
function functionFrom(send: FailedSend, path: string, isWhole = true): Advice | undefined {
  const { values, next, signature } = send;
  const ofMore = next && signature.kind === "getter" ? functionFrom(next, `${path}.${next.name}`, false) : undefined;
  const found = ofMore || (send.isBare && signature.kind !== "method") ? undefined : translateFunction(path, values);
  if (found === undefined) return ofMore;
  const lack = isWhole && send.namesakes[0] ? `Wren has no '${path}' with these arguments.` : lackOfFunction(path);
  const says = withNote(lack, found.note);
  return found.code === undefined ? { says } : send.mend(says, found.code, found.isComplete && isWhole);
}

/** `Object.keys(map)` */
export function foreignStatic(send: FailedSend): Advice | undefined {
  const { receiver, name, values } = send;
  if (!receiver?.isStatic || receiver.owner.declared) return undefined;
  const isOnlyMisshapen = send.namesakes.length > 0 && values.length === 0;
  return isOnlyMisshapen ? undefined : functionFrom(send, `${receiver.owner.name}.${name}`);
}

/** In a method: `nil`, `len(list)`, or the `console` of `console.log("hi")`. */
export function foreignWord(send: FailedSend): Advice | undefined {
  const { name, signature, next, home } = send;
  if (!send.isBare) return undefined;
  if (name === "self" && next && next.signature.kind !== "method" && home?.self.lacks(next.name)) {
    const says = "Wren's word for 'self' is 'this', but a field needs only an underscore before its name.";
    return next.show(says, next.signature.kind === "setter" ? `_${next.name} = $1` : `_${next.name}`);
  }
  const word = signature.kind === "getter" && (name === "self" || !next) ? wrenWordFor(name) : undefined;
  if (word !== undefined) return send.mend(`Wren's word for '${name}' is '${word}'.`, word);
  return functionFrom(send, name) ?? (next ? undefined : statementAdvice(name));
}
