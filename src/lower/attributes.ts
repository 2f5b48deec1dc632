import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { lowerValue } from "./literals.js";
import type { FunctionScope } from "./scope.js";

function lowerKept(attributes: ast.Attribute[]): js.ArrayExpression {
  const kept = attributes.filter(({ isKept }) => isKept);
  return b.array(kept.map(({ group, key, value }) => b.array([group, key, value].map(lowerValue))));
}

function keyOf({ body, isStatic, signature }: ast.Method): string {
  return `${body === undefined ? "foreign " : ""}${isStatic ? "static " : ""}${signature.text}`;
}

/** Adds the `#!` attributes to a class, if it has any. */
export function withAttributes(
  created: js.Expression,
  node: ast.ClassDeclaration,
  scope: FunctionScope,
): js.Expression {
  const own = lowerKept(node.attributes);
  const methods = node.methods
    .filter(({ attributes }) => attributes.some(({ isKept }) => isKept))
    .map((method) => b.array([b.literal(keyOf(method)), lowerKept(method.attributes)]));
  if (own.elements.length === 0 && methods.length === 0) return created;
  return scope.callHelper("$withAttributes", [created, own, b.array(methods)]);
}
