// A method of the right name and the wrong shape.
import { baseName, nearestSignatures } from "../../../runtime/trace/nearest-signatures.js";
import { isOperator, type Signature } from "../../syntax/signature.js";
import type { Advice } from "../advice.js";
import { asOperand, didYouMean } from "../wording.js";
import { type FailedSend, parseSignature } from "./failed-send.js";
import { labelsOf, relabelled } from "./labels.js";

function suggest(send: FailedSend, other: Signature, rule: string): Advice {
  return send.mend(`${didYouMean([other.text])} ${rule}`, send.spelt(undefined, other));
}

function mayGiveFunction({ offered, name, knowledge, values }: FailedSend): boolean {
  const { node, owner } = offered.get(name) ?? {};
  if (node?.body === undefined || Array.isArray(node.body) || owner?.declared === undefined) return false;
  const [result] = knowledge.inference.receiversOf(node.body) ?? [];
  return result ? result.name === "Fn" : node.body.type === "Field" && values.length > 0;
}

/** The receiver has a getter of the name. */
function misusedGetter(send: FailedSend, others: Signature[]): Advice | undefined {
  const { signature, name } = send;
  const getter = others.find(({ kind }) => kind === "getter");
  if (getter === undefined) return undefined;
  if (signature.kind === "setter") {
    const hasSetter = others.some(({ kind }) => kind === "setter");
    return hasSetter ? undefined : { says: `'${name}' is only a getter, so it cannot be assigned to.` };
  }
  if (mayGiveFunction(send)) {
    const call = send.spelt(send.spelt(undefined, getter), { ...signature, name: "call" });
    return send.mend(`'${name}' is a getter. If it gives a function, that needs '.call'.`, call, false);
  }
  return send.values.length === 0 ? suggest(send, getter, "A getter has no parentheses.") : undefined;
}

/** As in `list.each(System.print)`. */
function isPassedAsFunction({ site }: FailedSend): boolean {
  const taker = site?.fn.sites.find((outer) => outer.type === "Send" && outer.arguments[0] === site.node);
  return taker?.type === "Send" && /^(each|map|where)$/.test(taker.signature.name);
}

/** The send is a getter, and the receiver has a method of the name. */
function withoutParentheses(send: FailedSend, others: Signature[], guess: string): Advice | undefined {
  const { signature, name, target, isBare, receiver } = send;
  if (signature.kind !== "getter" || !others.some(({ kind }) => kind === "method")) return undefined;
  const empty = others.find(({ text }) => text === `${name}()`);
  if (empty && !isPassedAsFunction(send)) {
    return suggest(send, empty, "A method needs its parentheses, even with no arguments.");
  }
  if (receiver?.isStatic && name === "new")
    return { says: `${guess} A constructor needs its arguments, in parentheses.` };
  const says = `${guess} A method needs its arguments, and is not a value.`;
  if (!others.some(({ text }) => text === `${name}(_)`)) return { says };
  const wrapper = `Fn.new {|value| ${isBare ? "" : `${asOperand(target)}.`}${name}(value) }`;
  return { says: `${says} To pass it on, wrap it in a function: ${wrapper}.` };
}

function otherArity(send: FailedSend, others: Signature[], guess: string): Advice {
  if (others.some(({ text }) => send.offered.get(text)?.node?.parameters[0]?.name === "self")) {
    return { says: `${guess} A method has 'this' by itself, and takes no 'self'. Remove that from its declaration.` };
  }
  const assigns = send.site?.node.arguments.some(({ type }) => type === "Assignment");
  return { says: assigns ? `${guess} A labelled argument is written 'name: value'.` : guess };
}

export function otherShape(send: FailedSend): Advice | undefined {
  const { signature, offered } = send;
  const texts = [...offered.keys()].filter((text) => baseName(text) === baseName(signature.text));
  if (isOperator(signature) || texts.length === 0) return undefined;
  const others = texts.map(parseSignature);
  const count = labelsOf(signature).length;
  const [alike, another] = others.filter((other) => other.kind === signature.kind && labelsOf(other).length === count);
  if (alike && !another) return relabelled(send, alike);
  const guess = didYouMean(nearestSignatures(signature.text, texts));
  return misusedGetter(send, others) ?? withoutParentheses(send, others, guess) ?? otherArity(send, others, guess);
}
