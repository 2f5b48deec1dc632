// What is expected of a value, and is not in its nature.

import { isSend } from "../../knowledge/sites.js";
import { isOperator } from "../../syntax/signature.js";
import type { Advice } from "../advice.js";
import { METHODS } from "../vocabulary/methods.js";
import { MISUSES } from "../vocabulary/misuses.js";
import { translate } from "../vocabulary/phrase.js";
import { abridged, asOperand, capitalised, fill, withArticle } from "../wording.js";
import { type FailedSend, parseSignature } from "./failed-send.js";

export const MAP_ENTRIES =
  "A loop over a map gives entries, each with a 'key' and a 'value'. For just the keys, loop over its '.keys'.";

/** The method that gives each kind of lazy sequence. */
const MAKERS: Readonly<Record<string, string>> = {
  MapSequence: "map",
  WhereSequence: "where",
  SkipSequence: "skip",
  TakeSequence: "take",
  MapKeySequence: "keys",
  MapValueSequence: "values",
  StringByteSequence: "bytes",
  StringCodePointSequence: "codePoints",
};

/** The same send to a list, if a list would answer it under this name or its own. */
function sentToList(send: FailedSend): string | undefined {
  const { signature, knowledge, target, name, values } = send;
  const list = `${asOperand(target)}.toList`;
  if (knowledge.core("List").instances.lacks(signature.text))
    return translate(METHODS.List ?? [], name, list, values)?.code;
  return isOperator(signature) ? `${list} ${name} ${values[0]}` : send.spelt(list);
}

function lazySequence(send: FailedSend): Advice | undefined {
  const { coreClass = "", signature } = send;
  const maker = MAKERS[coreClass];
  const code = maker || (coreClass === "Range" && !isOperator(signature)) ? sentToList(send) : undefined;
  const says = `${maker ? `'${maker}' gives` : "A range is"} a lazy sequence, not a list. '.toList' makes a list of it.`;
  return code === undefined ? undefined : send.mend(says, code, false);
}

function misuse({ coreClass = "", signature, target, values, site }: FailedSend): Advice | undefined {
  // With no site, the library made the send.
  if (site === undefined && coreClass === "String" && signature.text === "<(_)") {
    const says = "Strings have no order in Wren, so 'sort' needs a block. This one compares their first characters.";
    return { says, write: "list.sort {|a, b| a.codePoints[0] < b.codePoints[0] }" };
  }
  if (site === undefined && signature.name === "call") return undefined;
  const [, , says, write] =
    MISUSES.find(
      ([classes, texts]) => classes.split(" ").includes(coreClass) && texts.split(" ").includes(signature.text),
    ) ?? [];
  return says === undefined ? undefined : { says, write: write && abridged(fill(write, [target, ...values])) };
}

function calledElement(send: FailedSend): Advice | undefined {
  const { signature, receiver, values } = send;
  const subscript = parseSignature(signature.text.replace(/\(.*/, ""));
  if (signature.kind !== "subscript call" || receiver?.lacks(subscript.text)) return undefined;
  const call = `${send.spelt(undefined, subscript)}.call(${values.slice(signature.indexes.length).join(", ")})`;
  return send.mend("A function in a list or a map is called with '.call'.", call);
}

function mapAsObject(send: FailedSend): Advice | undefined {
  const { coreClass, signature, name, target, values } = send;
  if (coreClass === "MapEntry") return { says: MAP_ENTRIES, write: `${asOperand(target)}.key` };
  const mayBeKey = signature.kind !== "method" || send.site?.module.source.bytes.includes(`"${name}"`);
  if (coreClass !== "Map" || !/^\w/.test(name) || !mayBeKey) return undefined;
  const rest = signature.kind === "method" ? `.call(${values.join(", ")})` : values.map((value) => ` = ${value}`);
  return send.mend(
    "The entries of a map are reached with a subscript, not a dot.",
    `${asOperand(target)}["${name}"]${rest}`,
  );
}

function uncalledFunction({ coreClass, target, site, signature, values }: FailedSend): Advice | undefined {
  if (coreClass !== "Fn" || !isSend(site)) return undefined;
  const { receiver } = site.node;
  const isGetter = receiver.type === "Send" && receiver.signature.kind === "getter" && !receiver.isBare;
  if (isGetter && site.module.symbols?.imports.some(({ path }) => /^js(:|$)/.test(path.value))) {
    const says = `${abridged(target)} is a function. A JavaScript method is called with parentheses, and a Fn with '.call'.`;
    return { says };
  }
  const write = abridged(`${asOperand(target)}.call(${signature.kind === "subscript" ? values.join(", ") : ""})`);
  return { says: `${abridged(target)} is a function, and its result needs '.call'.`, write };
}

function notFunction(send: FailedSend): Advice | undefined {
  const { target, name, site, receiver, signature } = send;
  if (name !== "call" || receiver === undefined) return undefined;
  const given = withArticle(receiver.name);
  if (site === undefined)
    return { says: `${capitalised(given)} was given for a function. Pass a block, or a function from Fn.new.` };
  if (receiver.isStatic && receiver.owner.constructors.length > 0) {
    return send.mend("An instance is made by a constructor.", send.spelt(target, { ...signature, name: "new" }), false);
  }
  return { says: `${abridged(target)} is ${given}, not a function. A function is made with Fn.new { … }.` };
}

/** The methods that syntax sends, which a class of the program must define for itself. */
function undefinedProtocol({ receiver, signature, name }: FailedSend): Advice | undefined {
  if (receiver?.owner.declared === undefined || receiver.isStatic) return undefined;
  if (name === "iterate" || name === "iteratorValue") {
    return {
      says: `For a loop to go over it, ${receiver.name} must define 'iterate(cursor)' and 'iteratorValue(cursor)'.`,
    };
  }
  const head = signature.text
    .replace("[_]", "[index]")
    .replace("]=(_)", "]=(value)")
    .replace(/^(\W+)\(_\)$/, "$1(other)");
  if ((name !== "" && !isOperator(signature)) || head.includes("_")) return undefined;
  const says = `${name === "" ? "A subscript" : "An operator"} is a method, which ${receiver.name} can define.`;
  return { says, write: `${head} { … }` };
}

export const TRAP_RULES = [misuse, calledElement, lazySequence];
export const LAST_RULES = [mapAsObject, uncalledFunction, notFunction, undefinedProtocol];
