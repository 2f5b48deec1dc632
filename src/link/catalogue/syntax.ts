import type { AnyNode } from "acorn";

type Maybe = AnyNode | null | undefined;

export const nameOf = (node: Maybe): string => (node?.type === "Identifier" ? node.name : "");

export const propertyOf = (node: Maybe): string =>
  node?.type === "MemberExpression" && !node.computed ? nameOf(node.property) : "";

/** `List` for `List.prototype`, and for `Object.getPrototypeOf(List)`. */
export function subjectOf(node: Maybe): string {
  if (node?.type === "MemberExpression") return subjectOf(node.object);
  return node?.type === "CallExpression" ? subjectOf(node.arguments[0]) : nameOf(node);
}
