// Where a send may be for a class that the program does not show, only a plain sign of a slip brings a warning.
import { baseName } from "../../runtime/trace/nearest-signatures.js";
import { nearSpellings } from "../../runtime/trace/spelling.js";
import { firstAdvice } from "../advice/advice.js";
import { otherSide } from "../advice/sends/classes.js";
import type { FailedSend } from "../advice/sends/failed-send.js";
import { notMeantAsSend, ownField } from "../advice/sends/implicit-this.js";
import { nearLocal } from "../advice/sends/near-names.js";
import { otherShape } from "../advice/sends/shapes.js";
import type { Signature } from "../syntax/signature.js";

/** The names of other languages that hardly a library would choose for a protocol of its own. */
const FOREIGN_METHODS = /^(length|(push|includes|forEach|hasOwnProperty|toFixed)\(_\)|to(Upper|Lower)Case\(\))$/;
const FOREIGN_WORDS = /^(self|console|nil|undefined|(print|println|puts|len|str|range)\(_.*)$/;
const GETTERS_CALLED = /^(count|toString|toList|isEmpty)\(\)$/;

/** One letter from a signature of the same shape, and not as `update` is from `updated`, or `get` from `set`. */
function isMisspelt({ name, text }: Signature, known: Iterable<string>, shortest: number): boolean {
  const shape = text.slice(name.length);
  const names = [...known].filter((other) => other === baseName(other) + shape).map(baseName);
  const isAnotherWord = (other: string): boolean =>
    other.startsWith(name) || name.startsWith(other) || other[0] !== name[0];
  return name.length >= shortest && !nearSpellings(name, names, 1).every(isAnotherWord);
}

/** For a send to an object that a library is given. */
export function isSlipInLibrary(signature: Signature, defined: Iterable<string>): boolean {
  const isForeign = FOREIGN_METHODS.test(signature.text) || GETTERS_CALLED.test(signature.text);
  const hasOtherLabels =
    signature.parameters.some(Boolean) &&
    [...defined].some((text) => baseName(text) === signature.name && text.includes(":"));
  return isForeign || hasOtherLabels || isMisspelt(signature, [...defined, "length"], 5);
}

/** For a send to `this` in a class that may be abstract. */
export function isSlipOnThis(send: FailedSend): boolean {
  const { signature, isBare, offered } = send;
  if ((isBare && FOREIGN_WORDS.test(signature.text)) || isMisspelt(signature, offered.keys(), 4)) return true;
  return firstAdvice([notMeantAsSend, ownField, otherSide, otherShape, nearLocal], send) !== undefined;
}
