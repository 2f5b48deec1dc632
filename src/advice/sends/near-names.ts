// A method of nearly the right name.
import { baseName, nearestSignatures } from "../../../runtime/trace/nearest-signatures.js";
import type { Advice } from "../advice.js";
import { capitalised, didYouMean, uncapitalised } from "../wording.js";
import { type FailedSend, parseSignature } from "./failed-send.js";

const MAX_LISTED = 8;

export function nearName(send: FailedSend): Advice | undefined {
  const { signature, name, offered } = send;
  const nearest = /^\w/.test(name) ? nearestSignatures(signature.text, offered.keys()) : [];
  const [only, other] = nearest.map(parseSignature);
  if (only === undefined) return undefined;
  const says = didYouMean(nearest);
  const isRenaming = other === undefined && only.text === only.name + signature.text.slice(name.length);
  return isRenaming ? { ...send.mend(says, send.spelt(undefined, only)), write: undefined } : { says };
}

/** `getName()` for `name`, `setName(value)` for `name=(value)`, and the other way round. */
export function accessorStyle(send: FailedSend): Advice | undefined {
  const { name, signature, offered } = send;
  const property = uncapitalised(name.replace(/^(get|set)_?(?=\w)/, ""));
  const styles = [
    [property, `${name}()`],
    [`${property}=(_)`, `${name}(_)`],
    [`get${capitalised(name)}()`, name],
    [`set${capitalised(name)}(_)`, `${name}=(_)`],
  ];
  const [meant] =
    styles.find(([other = "", sent]) => sent === signature.text && baseName(other) !== name && offered.has(other)) ??
    [];
  return meant === undefined ? undefined : send.mend(didYouMean([meant]), send.spelt(undefined, parseSignature(meant)));
}

/** When nothing is near, a small class can just show what it has. */
export function listOfMethods({ receiver, offered }: FailedSend): Advice | undefined {
  const own = [...offered].flatMap(([text, { node }]) => (node && !baseName(text).endsWith("_") ? [`'${text}'`] : []));
  if (receiver === undefined || own.length === 0 || own.length > MAX_LISTED) return undefined;
  return { says: `${receiver.isStatic ? `The class ${receiver.owner.name}` : receiver.name} has ${own.join(", ")}.` };
}
