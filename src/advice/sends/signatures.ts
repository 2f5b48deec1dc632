// A method of the right name and the wrong shape, or of nearly the right name.
import { baseName, nearestSignatures } from "../../../runtime/trace/nearest-signatures.js";
import type { Signature } from "../../syntax/signature.js";
import type { Advice } from "../advice.js";
import type { Member } from "../facts/classes.js";
import { wrenType } from "../vocabulary/types.js";
import { asOperand, capitalised, didYouMean, uncapitalised } from "../wording.js";
import { abridged, type FailedSend, parseSignature } from "./failed-send.js";

const countOf = ({ indexes, parameters }: Signature): number => indexes.length + parameters.length;
const labelsOf = ({ indexes, parameters }: Signature): string[] => [...indexes, ...parameters];

/** `move(to: Point)` declares a positional parameter with a hint, and `move(to: num)` a label. */
function labelOrHint(send: FailedSend, other: Signature, { node }: Member): string | undefined {
  const given = labelsOf(send.signature);
  for (const [index, { name, label, hint }] of node?.parameters.entries() ?? []) {
    if (label === "" && hint !== undefined && given[index] === name) {
      const labelled = `${name}: ${name}: ${hint.name}`;
      return `In its declaration, '${name}: ${hint.name}' is a parameter with a type hint, and has no label. To give it one, declare '${labelled}'.`;
    }
    if (/^[A-Z]/.test(label) && given[index] === "") {
      return `In its declaration, '${label}: ${name}' is a label and a name. A type hint comes after the name: '${name}: ${label}'.`;
    }
    if (
      label !== "" &&
      given[index] === "" &&
      /^(num|number|int|integer|float|double|str|string|bool|boolean|list|map|any|fn)$/.test(name)
    ) {
      return `In its declaration, '${label}: ${name}' is a label and a name, since a type hint starts with a capital letter. For a hint, declare '${label}: ${wrenType(name)}'.`;
    }
  }
  const wanted = labelsOf(other);
  if (!wanted.some(Boolean)) return "It has no labels.";
  if (!given.some(Boolean)) return "Labels are part of the signature, so a call must give them.";
  return given.toSorted().join() === wanted.toSorted().join() ? "Labels must come in that order." : undefined;
}

function relabelled(send: FailedSend, other: Signature, member: Member): Advice {
  const given = labelsOf(send.signature);
  const wanted = labelsOf(other);
  const says = [didYouMean([other.text]), labelOrHint(send, other, member)].join(" ").trim();
  if (send.site === undefined) return { says };
  if (send.site.node.arguments.at(-1)?.type === "Map" && !given.at(-1))
    return { says: `${says} A map does not take their place.` };
  if (send.site.node.arguments.some(({ type }) => type === "Assignment")) {
    const write = abridged(send.spelt().replace(/([(,]\s*\w+)\s*=(?!=)/g, "$1:"));
    return {
      says: `${didYouMean([other.text])} '=' assigns to a variable. A labelled argument is written 'name: value'.`,
      write,
    };
  }
  const isReordered = given.some((label, index) => label !== "" && label !== wanted[index] && wanted.includes(label));
  if (!isReordered) return send.mend(says, send.spelt(undefined, other));
  if (!wanted.every((label) => given.includes(label))) return { says };
  const list = wanted.map((label, index) =>
    label ? `${label}: ${send.values[given.indexOf(label)]}` : send.values[index],
  );
  return send.mend(
    says,
    send.spelt().replace(/([([])[^([]*?\w+: [\s\S]*([)\]])$/, (_, open, close) => open + list.join(", ") + close),
    false,
  );
}

export function otherShape(send: FailedSend): Advice | undefined {
  const { signature, name } = send;
  const members = send.offered;
  const others = [...members.keys()].filter((text) => baseName(text) === baseName(signature.text)).map(parseSignature);
  const suggest = (other: Signature, rule: string): Advice =>
    send.mend(`${didYouMean([other.text])} ${rule}`, send.spelt(undefined, other));
  const getter = others.find(({ kind }) => kind === "getter");
  if (!/^\w/.test(name) && name !== "") return undefined;

  if (signature.kind === "setter" && !others.some(({ kind }) => kind === "setter")) {
    return getter && { says: `'${name}' is only a getter, so it cannot be assigned to.` };
  }
  if (signature.kind === "method" && getter) {
    const { node, owner } = members.get(name) as Member;
    const body = Array.isArray(node?.body) ? undefined : node?.body;
    const result = body && owner.declared && send.facts.inference.receiversOf(body, owner.declared.module);
    const holdsFunction = result ? result[0]?.name === "Fn" : body?.type === "Field" && send.values.length > 0;
    if (holdsFunction) {
      const call = send.spelt(send.spelt(undefined, getter), { ...signature, name: "call" });
      return send.mend(`'${name}' is a getter. If it gives a function, that needs '.call'.`, call, false);
    }
    if (send.values.length === 0) return suggest(getter, "A getter has no parentheses.");
  }
  const empty = others.find(({ text }) => text === `${name}()`);
  const isPassed = send.site?.fn.sites.some(
    (outer) =>
      outer.type === "Send" &&
      /^(each|map|where)$/.test(outer.signature.name) &&
      outer.arguments[0] === send.site?.node,
  );
  if (signature.kind === "getter" && empty && !isPassed)
    return suggest(empty, "A method needs its parentheses, even with no arguments.");

  const alike = others.filter((other) => other.kind === signature.kind && countOf(other) === countOf(signature));
  const [only] = alike;
  if (only && alike.length === 1) return relabelled(send, only, members.get(only.text) as Member);
  if (others.length === 0) return undefined;
  const says = didYouMean(
    nearestSignatures(
      signature.text,
      (alike.length > 0 ? alike : others).map(({ text }) => text),
    ),
  );
  if (others.some(({ text }) => members.get(text)?.node?.parameters[0]?.name === "self")) {
    return {
      says: `${says} A method takes no 'self' parameter: it has 'this' by itself. Remove it from the declaration.`,
    };
  }
  const site = send.site?.node;
  const assigned = site?.arguments.find(({ type }) => type === "Assignment");
  if (assigned) return { says: `${says} A labelled argument is written 'name: value'.` };
  if (signature.kind !== "getter" || site === undefined || !others.some(({ kind }) => kind === "method"))
    return { says };
  if (send.receiver?.isStatic && name === "new")
    return { says: `${says} A constructor needs its arguments, in parentheses.` };
  const write = `Fn.new {|value| ${send.isBare ? "" : `${asOperand(send.target)}.`}${name}(value) }`;
  const isUnary = others.some(({ text }) => text === `${name}(_)`);
  const rule = `${says} A method needs its arguments, and is not a value.`;
  return { says: isUnary ? `${rule} To pass it on, wrap it in a function: ${write}.` : rule };
}

export function nearName(send: FailedSend): Advice | undefined {
  const nearest = nearestSignatures(send.signature.text, send.offered.keys());
  const [only] = nearest.map(parseSignature);
  if (only === undefined || !/^\w/.test(send.name)) return undefined;
  const advice = { says: didYouMean(nearest) };
  if (nearest.length > 1 || only.text.slice(only.name.length) !== send.signature.text.slice(send.name.length))
    return advice;
  return { ...send.mend(advice.says, send.spelt(undefined, only)), write: undefined };
}

/** `getName()` for `name`, `setName(value)` for `name=(value)`, and the other way round. */
export function accessorStyle(send: FailedSend): Advice | undefined {
  const { name, values, offered, signature } = send;
  const property = uncapitalised(name.replace(/^(get|set)_?(?=\w)/, ""));
  const prefixed = `${values.length === 0 ? "get" : "set"}${capitalised(name)}(${values.length === 0 ? "" : "_"})`;
  const meant = property === name ? prefixed : values.length === 0 ? property : `${property}=(_)`;
  if (
    values.length > 1 ||
    !/^\w/.test(name) ||
    !offered.has(meant) ||
    (property !== name && signature.kind !== "method")
  )
    return undefined;
  return send.mend(didYouMean([meant]), send.spelt(undefined, parseSignature(meant)));
}

const MAX_LISTED = 8;

/** When nothing is near, a small class can just show what it has. */
export function listOfMethods({ receiver, offered }: FailedSend): Advice | undefined {
  const own = [...offered].flatMap(([text, { node }]) => (node && !baseName(text).endsWith("_") ? [`'${text}'`] : []));
  if (receiver === undefined || own.length === 0 || own.length > MAX_LISTED) return undefined;
  return { says: `${receiver.isStatic ? `The class ${receiver.owner.name}` : receiver.name} has ${own.join(", ")}.` };
}
