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

/** Whether nothing is lost if an expression is not evaluated. The runtime's getters have no effects. */
export function isInert(node: Maybe): boolean {
  switch (node?.type) {
    case "Identifier":
    case "Literal":
    case "ThisExpression":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return true;
    case "UnaryExpression":
      return node.operator !== "delete" && isInert(node.argument);
    case "MemberExpression":
      return !node.computed && isInert(node.object);
    case "BinaryExpression":
    case "LogicalExpression":
      return isInert(node.left) && isInert(node.right);
    case "ConditionalExpression":
      return [node.test, node.consequent, node.alternate].every(isInert);
    case "ArrayExpression":
      return node.elements.every(isInert);
    case "CallExpression":
      return propertyOf(node.callee) === "includes" && [node.callee, ...node.arguments].every(isInert);
    case "NewExpression":
      return node.arguments.length === 0 && /^(?:Weak)?(?:Map|Set)$/.test(nameOf(node.callee));
    default:
      return false;
  }
}
