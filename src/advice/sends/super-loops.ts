import type { Knowledge } from "../../knowledge/knowledge.js";
import { codeOf, type Site } from "../../knowledge/sites.js";
import type { Advice } from "../advice.js";

/** An overload that a default makes sends the full signature to `this`, which may be the override that called it. */
export function superLoop({ node, module, fn }: Site, knowledge: Knowledge): Advice | undefined {
  if (node.type !== "SuperSend" || node.signature.kind === "initializer" || fn.block !== undefined) return undefined;
  const { method, self } = knowledge.homeAt(module, node.selector) ?? {};
  const found = typeof self?.next === "object" ? self.next.find(node.signature.text) : undefined;
  if (method === undefined || !found?.node?.isOverload) return undefined;
  const full = found.owner.declared?.info.node.methods.find(
    ({ start, isOverload }) => start === found.node?.start && !isOverload,
  );
  if (full?.signature.text !== method.signature.text) return undefined;

  // A test of an argument that was left out may end the recursion.
  const omitted = method.parameters.slice(node.arguments.length);
  const before = codeOf(module, { start: method.signatureEnd.end, end: node.start });
  const mayStop =
    /\b(if|while)\b|\?|&&|\|\|/.test(before) && omitted.some(({ name }) => new RegExp(`\\b${name}\\b`).test(before));
  if (mayStop) return undefined;

  const values = [...node.arguments.map((value) => codeOf(module, value)), ...omitted.map(({ name }) => name)];
  const list = values.map((value, index) =>
    method.parameters[index]?.label ? `${method.parameters[index]?.label}: ${value}` : value,
  );
  const callee = /^super(\.\w+)?/.exec(codeOf(module, { start: node.selector, end: node.end }))?.[0];
  const says = `In ${found.owner.name}, '${node.signature.text}' fills in the defaults and sends '${full.signature.text}' to 'this'.`;
  return { says: `${says} Pass every argument to 'super'.`, write: `${callee}(${list.join(", ")})` };
}
