// What is expected of a value, and is not in its nature.
import { isOperator } from "../../syntax/signature.js";
import type { Advice } from "../advice.js";
import { METHODS } from "../vocabulary/methods.js";
import { translate } from "../vocabulary/phrase.js";
import { abridged, asOperand, capitalised, withArticle } from "../wording.js";
import { type FailedSend, parseSignature } from "./failed-send.js";

export const MAP_ENTRIES =
  "A loop over a map gives entries, each with a 'key' and a 'value'. For just the keys, loop over its '.keys'.";

export function lazySequence(send: FailedSend): Advice | undefined {
  const { coreClass = "", signature, knowledge, name, values } = send;
  if (!/\wSequence$/.test(coreClass) && (coreClass !== "Range" || isOperator(signature))) return undefined;
  const list = `${asOperand(send.target)}.toList`;
  const asSent = isOperator(signature) ? `${list} ${name} ${values[0]}` : send.spelt(list);
  const listLacksIt = knowledge.core("List").instances.lacks(signature.text);
  const code = listLacksIt ? translate(METHODS.List ?? [], name, [list, ...values])?.code : asSent;
  const [, maker] = /^(Map|Where|Skip|Take)Sequence/.exec(coreClass) ?? [];
  const says = `${maker ? `'${maker.toLowerCase()}' gives` : "$0 is"} a lazy sequence, not a list. '.toList' makes a list of it.`;
  return code === undefined ? undefined : { ...send.show(says), write: abridged(code) };
}

export function calledElement(send: FailedSend): Advice | undefined {
  const { signature, receiver, values } = send;
  const subscript = parseSignature(signature.text.replace(/\(.*/, ""));
  if (signature.kind !== "subscript call" || receiver?.lacks(subscript.text)) return undefined;
  const call = `${send.spelt(undefined, subscript)}.call(${values.slice(signature.indexes.length).join(", ")})`;
  return send.mend("A function in a list or a map is called with '.call'.", call);
}

export function mapAsObject(send: FailedSend): Advice | undefined {
  const { coreClass, signature, name, target, values } = send;
  if (coreClass === "MapEntry") return send.show(MAP_ENTRIES, "$0.key");
  const mayBeKey = signature.kind !== "method" || send.site?.module.source.bytes.includes(`"${name}"`);
  if (coreClass !== "Map" || !/^\w/.test(name) || !mayBeKey) return undefined;
  const rest = signature.kind === "method" ? `.call(${values.join(", ")})` : values.map((value) => ` = ${value}`);
  const says = "The entries of a map are reached with a subscript, not a dot.";
  return send.mend(says, `${asOperand(target)}["${name}"]${rest}`);
}

export function uncalledFunction(send: FailedSend): Advice | undefined {
  const { coreClass, site, signature, targetNode: node } = send;
  if (coreClass !== "Fn" || site === undefined) return undefined;
  const isGetter = node?.type === "Send" && node.signature.kind === "getter" && !node.isBare;
  if (isGetter && site.module.symbols?.imports.some(({ path }) => /^js(:|$)/.test(path.value)))
    return send.show("$0 is a function. A JavaScript method is called with parentheses, and a Fn with '.call'.");
  return send.show(
    "$0 is a function, and its result needs '.call'.",
    signature.text === "[_]" ? "$0.call($1)" : "$0.call()",
  );
}

export function notFunction(send: FailedSend): Advice | undefined {
  const { target, name, site, receiver, signature } = send;
  if (name !== "call" || receiver === undefined) return undefined;
  const given = withArticle(receiver.name);
  if (!site)
    return { says: `${capitalised(given)} was given for a function. Pass a block, or a function from Fn.new.` };
  if (receiver.isStatic && receiver.owner.constructors.length > 0)
    return send.mend("An instance is made by a constructor.", send.spelt(target, { ...signature, name: "new" }), false);
  return send.show(`$0 is ${given}, not a function. A function is made with Fn.new { … }.`);
}

/** The methods that syntax sends, which a class of the program must define for itself. */
export function undefinedProtocol({ receiver, signature, name }: FailedSend): Advice | undefined {
  if (receiver?.owner.declared === undefined || receiver.isStatic) return undefined;
  if (name === "iterate" || name === "iteratorValue")
    return { says: `To be looped over, ${receiver.name} must define 'iterate(cursor)' and 'iteratorValue(cursor)'.` };
  const head = signature.text.replace("[_]", "[index]").replace("]=(_)", "]=(value)").replace("(_)", "(other)");
  if ((name !== "" && !isOperator(signature)) || head.includes("_")) return undefined;
  const says = `${name === "" ? "A subscript" : "An operator"} is a method, which ${receiver.name} can define.`;
  return { says, write: `${head} { … }` };
}
