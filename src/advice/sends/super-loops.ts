import type { Knowledge } from "../../knowledge/knowledge.js";
import { codeOf, type Site } from "../../knowledge/sites.js";
import type { Parameter } from "../../syntax/ast.js";
import type { Advice } from "../advice.js";

/** An overload that a default makes sends the full signature to `this`, which may be the override that called it. */
export function superLoop({ node, module, fn }: Site, knowledge: Knowledge): Advice | undefined {
  if (node.type !== "SuperSend" || node.signature.kind === "initializer" || fn.block !== undefined) return undefined;
  const { method, self } = knowledge.homeAt(module, node.selector) ?? {};
  const found = typeof self?.next === "object" ? self.next.find(node.signature.text) : undefined;
  if (method === undefined || !found?.node?.isOverload) return undefined;
  const { start } = found.node;
  const full = found.owner.declared?.info.node.methods.find((other) => other.start === start && !other.isOverload);
  if (full?.signature.text !== method.signature.text) return undefined;

  // A test of an argument that was left out may end the recursion.
  const omitted = method.parameters.slice(node.arguments.length);
  const before = codeOf(module, { start: method.signatureEnd.end, end: node.start });
  const isTested = ({ name }: Parameter): boolean => new RegExp(`\\b${name}\\b`).test(before);
  if (/\b(if|while)\b|\?|&&|\|\|/.test(before) && omitted.some(isTested)) return undefined;

  const list = method.parameters.map(({ label, name }) => (label ? `${label}: ${name}` : name));
  const says = `In ${found.owner.name}, '${node.signature.text}' fills in the defaults and sends '${full.signature.text}' to 'this'.`;
  return { says: `${says} Pass every argument to 'super'.`, write: `super(${list.join(", ")})` };
}
