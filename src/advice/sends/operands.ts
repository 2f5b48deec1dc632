// Sends that exist, and abort over an argument.
import { extentOf } from "../../diagnostics/diagnostic.js";
import type { Knowledge } from "../../knowledge/knowledge.js";
import { codeOf, isSend, type Site } from "../../knowledge/sites.js";
import type { Expression, Send } from "../../syntax/ast.js";
import type { Advice } from "../advice.js";
import { NOT_CONVERTED } from "../vocabulary/methods.js";
import { abridged, interpolated } from "../wording.js";
import type { FailedSend } from "./failed-send.js";
import { whyNull } from "./nulls.js";
import { stageWithoutValue } from "./pipes.js";

const JOINING =
  "'+' converts nothing: it joins two strings, or adds two numbers. Interpolate the value, or use its '.toString'.";

const isSum = (node: Expression): node is Send => node.type === "Send" && node.signature.text === "+(_)";
const isText = (node: Expression | undefined): boolean =>
  node?.type === "Interpolation" ||
  (node?.type === "Literal" && typeof node.value === "string" && Number.isNaN(Number.parseFloat(node.value)));

/** The whole chain of `+` that a send is in, as an interpolated string. */
function joined({ node, fn, module }: Site<Send>, { inference }: Knowledge, says: string): Advice {
  const isGrouped = (sum: Send): boolean => sum.start < sum.receiver.start;
  let whole = node;
  for (const other of fn.sites.toReversed())
    if (other.type === "Send" && isSum(other) && other.receiver === whole && !isGrouped(whole)) whole = other;
  // A sum that comes before the first string stays one, since it may add numbers.
  const hasString = (term: Expression): boolean =>
    inference.soleReceiverOf(term)?.name === "String" ||
    (isSum(term) && [term.receiver, ...term.arguments].some(hasString));
  const termsOf = (term: Expression): Expression[] =>
    isSum(term) && (term === whole || (!isGrouped(term) && (term.end >= node.end || hasString(term))))
      ? [...termsOf(term.receiver), ...term.arguments]
      : [term];
  const terms = termsOf(whole);
  const code = interpolated(
    terms.map((term) => codeOf(module, term).replace(/^\(([^()]*)\)$|^(\w+)\.toString$/, "$1$2")),
  );
  // Without any text in it, the writer may have meant to add.
  const replaces = terms.some(isText) ? extentOf(module.source, whole) : undefined;
  return { says, write: abridged(code), replaces, replacement: code };
}

/** For an operator of a number or a string, whose right side is of another class. */
export function wrongOperand(send: FailedSend, wanted: string): Advice | undefined {
  const { site, knowledge, name, given, valueNodes } = send;
  const [right] = valueNodes;
  if (!isSend(site) || right === undefined) return undefined;
  const ofNull = given === "Null" ? whyNull(knowledge, right, site.module) : undefined;
  if (ofNull !== undefined) return ofNull;
  if (wanted === "String" || (name === "+" && isText(right))) return joined(site, knowledge, JOINING);
  if (given === "Fn") return send.show("$1 is a function, and its result needs '.call'.", "$1.call()");
  if (given === "Bool") return send.show("$1 is a Bool, not a number.");
  if (given !== "String")
    return send.show(
      "$1 is not a number here. Convert a number's text with Num.fromString, or join by interpolation, %( ).",
    );
  if (name === "*" && isText(right)) return send.show("To repeat a string, put it first.", "$1 * $0");
  const says = name === "+" ? `${NOT_CONVERTED} To join the two, interpolate each with %( ).` : NOT_CONVERTED;
  return send.show(says, `$0 ${name} Num.fromString($1)`);
}

/** For a call that can run just one block. */
export function tooFewArguments(send: FailedSend): Advice | undefined {
  const { site, knowledge, name, values } = send;
  const block = site && name === "call" ? knowledge.inference.calleeOf(site.node)?.block : undefined;
  if (block === undefined || send.coreClass !== "Fn" || values.length >= block.arity) return undefined;
  const names = block.parameters.slice(0, block.arity).map(({ name }) => name);
  const given = `${values.length || "no"} argument${values.length === 1 ? "" : "s"}`;
  return stageWithoutValue(send) ?? send.show(`$0 takes |${names.join(", ")}|, and this call gives ${given}.`);
}
