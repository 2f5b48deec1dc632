// A method of the right name, and the wrong shape or the wrong labels.
import { nearestSignatures } from "../../../runtime/trace/nearest-signatures.js";
import type { Parameter } from "../../syntax/ast.js";
import { isOperator, type Signature } from "../../syntax/signature.js";
import type { Advice } from "../advice.js";
import { wrenType } from "../vocabulary/words.js";
import { didYouMean } from "../wording.js";
import { type FailedSend, labelsOf } from "./failed-send.js";

const LOWERCASE_TYPES = /^(num|number|int|integer|float|double|str|string|bool|boolean|list|map|any|fn)$/;

/** `move(to: Point)` declares a positional parameter with a hint, and `move(to: num)` a label. */
function labelOrHint({ name, label, hint }: Parameter, given: string | undefined): string | undefined {
  if (label === "" && hint !== undefined && given === name) {
    const mend = `To give it one, declare '${name}: ${name}: ${hint.name}'.`;
    return `In its declaration, '${name}: ${hint.name}' is a parameter with a type hint, and has no label. ${mend}`;
  }
  if (label === "" || given !== "") return undefined;
  const fact = `In its declaration, '${label}: ${name}' is a label and a name`;
  if (/^[A-Z]/.test(label)) return `${fact}. A type hint comes after the name: '${name}: ${label}'.`;
  if (!LOWERCASE_TYPES.test(name)) return undefined;
  return `${fact}, since a type hint starts with a capital letter. For a hint, declare '${label}: ${wrenType(name)}'.`;
}

function relabelled(send: FailedSend, other: Signature): Advice {
  const [given, wanted] = [labelsOf(send.signature), labelsOf(other)];
  const saying = (rule = ""): string => `${didYouMean([other.text])} ${rule}`.trim();
  if (given.some((label, index) => label !== "" && label !== wanted[index] && wanted.includes(label))) {
    const values = wanted.map((label, index) => send.values[label === "" ? index : given.indexOf(label)] ?? "…");
    // The arguments would be evaluated in another order, so this is the writer's to accept.
    return send.mend(saying("Labels must come in that order."), send.spelt(undefined, other, values), false);
  }
  if (send.valueNodes.at(-1)?.type === "Map" && !given.at(-1))
    return { says: saying("A map does not take the place of labels.") };
  const parameters = send.offered.get(other.text)?.node?.parameters ?? [];
  const [confusion] = parameters.flatMap((parameter, index) => labelOrHint(parameter, given[index]) ?? []);
  const lack = given.some(Boolean) ? "" : "Labels are part of the signature, so a call must give them.";
  return send.mend(
    saying(confusion ?? (wanted.some(Boolean) ? lack : "It has no labels.")),
    send.spelt(undefined, other),
  );
}

/** The receiver has a getter of the name. */
function misusedGetter(send: FailedSend, getter: Signature, others: Signature[]): Advice | undefined {
  const { signature, name, values, knowledge } = send;
  if (signature.kind === "setter") {
    const hasSetter = others.some(({ kind }) => kind === "setter");
    return hasSetter ? undefined : { says: `'${name}' is only a getter, so it cannot be assigned to.` };
  }
  const body = send.offered.get(name)?.node?.body;
  const value = Array.isArray(body) ? undefined : body;
  const [result] = (value && knowledge.inference.receiversOf(value)) ?? [];
  if (result ? result.name === "Fn" : value?.type === "Field" && values.length > 0) {
    const call = send.spelt(send.spelt(undefined, getter), { ...signature, name: "call" });
    return send.mend(`'${name}' is a getter. If it gives a function, that needs '.call'.`, call, false);
  }
  const says = `${didYouMean([name])} A getter has no parentheses.`;
  return values.length === 0 ? send.mend(says, send.spelt(undefined, getter)) : undefined;
}

/** The send is a getter, and the receiver has a method of the name. */
function withoutParentheses(send: FailedSend, others: Signature[], guess: string): Advice {
  const { name, receiver, site } = send;
  const [empty, unary] = [0, 1].map((count) => others.find(({ text }) => text === `${name}(${"_".repeat(count)})`));
  // As in `list.each(System.print)`.
  const taker = site?.fn.sites.find((outer) => outer.type === "Send" && outer.arguments[0] === site.node);
  if (empty && !(taker?.type === "Send" && /^(each|map|where)$/.test(taker.signature.name))) {
    const says = `${didYouMean([empty.text])} A method needs its parentheses, even with no arguments.`;
    return send.mend(says, send.spelt(undefined, empty));
  }
  if (receiver?.isStatic && name === "new")
    return { says: `${guess} A constructor needs its arguments, in parentheses.` };
  const cure =
    unary && ` To pass it on, wrap it in a function: Fn.new {|value| ${send.spelt(undefined, unary, ["value"])} }.`;
  return { says: `${guess} A method needs its arguments, and is not a value.${cure ?? ""}` };
}

export function otherShape(send: FailedSend): Advice | undefined {
  const { signature, offered, namesakes: others } = send;
  if (isOperator(signature) || others.length === 0) return undefined;
  const guess = didYouMean(nearestSignatures(signature.text, offered.keys()));
  if (signature.kind === "method" && send.valueNodes.some(({ type }) => type === "Assignment"))
    return { says: `${guess} '=' assigns to a variable. A labelled argument is written 'name: value'.` };
  const count = labelsOf(signature).length;
  const [alike, another] = others.filter((other) => other.kind === signature.kind && labelsOf(other).length === count);
  if (alike && !another) return relabelled(send, alike);
  const getter = others.find(({ kind }) => kind === "getter");
  const ofGetter = getter && misusedGetter(send, getter, others);
  if (ofGetter !== undefined) return ofGetter;
  if (signature.kind === "getter" && others.some(({ kind }) => kind === "method"))
    return withoutParentheses(send, others, guess);
  if (!others.some(({ text }) => offered.get(text)?.node?.parameters[0]?.name === "self")) return { says: guess };
  return { says: `${guess} A method has 'this' by itself, and takes no 'self'. Remove that from its declaration.` };
}
