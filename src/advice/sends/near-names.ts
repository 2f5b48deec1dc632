// A method or a variable of nearly the right name.
import { baseName, nearestSignatures } from "../../../runtime/trace/nearest-signatures.js";
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import type { Variable } from "../../analyze/symbols.js";
import { isLowercase } from "../../syntax/token.js";
import type { Advice, Rule } from "../advice.js";
import { capitalised, didYouMean, uncapitalised } from "../wording.js";
import { type FailedSend, parseSignature } from "./failed-send.js";

const MAX_LISTED = 8;

function nearVariable(
  { isBare, name, signature, site }: FailedSend,
  isSeen: (variable: Variable) => boolean,
): Advice | undefined {
  const variables = isBare && signature.kind !== "method" ? site?.module.symbols?.allVariables.filter(isSeen) : [];
  const [nearest = name] = nearSpellings(name, variables?.map((variable) => variable.name) ?? []);
  return nearest === name ? undefined : { says: didYouMean([nearest]) };
}

export const nearLocal: Rule<FailedSend> = (send) =>
  nearVariable(send, ({ owner }) => owner.method === send.home?.method);
export const nearModuleVariable: Rule<FailedSend> = (send) =>
  nearVariable(send, ({ kind, name }) => kind === "module" && !isLowercase(name));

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
  const meant = new Map([
    [`${name}()`, property],
    [`${name}(_)`, `${property}=(_)`],
    [name, `get${capitalised(name)}()`],
    [`${name}=(_)`, `set${capitalised(name)}(_)`],
  ]).get(signature.text);
  if (meant === undefined || baseName(meant) === name || !offered.has(meant)) return undefined;
  return send.mend(didYouMean([meant]), send.spelt(undefined, parseSignature(meant)));
}

/** When nothing is near, a small class can just show what it has. */
export function listOfMethods({ receiver, offered }: FailedSend): Advice | undefined {
  const own = [...offered].flatMap(([text, { node }]) => (node && !baseName(text).endsWith("_") ? [`'${text}'`] : []));
  if (receiver === undefined || own.length === 0 || own.length > MAX_LISTED) return undefined;
  return { says: `${receiver.isStatic ? `The class ${receiver.owner.name}` : receiver.name} has ${own.join(", ")}.` };
}
