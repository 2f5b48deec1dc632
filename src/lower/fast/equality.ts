// `==`, `!=` and `!`, which every class inherits.
// Sound because a primitive cannot override them, and an object is asked unless it can have no method of its own.
import type * as js from "estree";
import { ANY, isOnly, OBJECT, RANGE } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { isTruthy, lowerCondition } from "../conditions.js";
import { lowerInOrder, type Operand, operandsOf } from "../operands.js";
import type { FunctionScope } from "../scope.js";
import { guardSend } from "../sends.js";

/** Asks an object, and computes the answer for a primitive. */
function askIfObject(
  node: ast.Send,
  scope: FunctionScope,
  forPrimitive: (operands: readonly [Operand, ...Operand[]]) => js.Expression,
): js.Expression | undefined {
  if (isOnly(scope.typesOf(node.receiver), OBJECT)) return undefined;
  const operands = operandsOf(node, scope);
  const [{ value }, ...rest] = operands;
  const isPrimitive = b.not(b.hasType(value, "object"));
  return guardSend(node, [{ value, types: OBJECT }, ...rest], isPrimitive, forPrimitive(operands), scope);
}

export function lowerEquality(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const operator = node.signature.name === "==" ? "===" : "!==";
  const right = node.arguments[0] as ast.Expression;
  // Two ranges can be equal without being identical.
  const mayBeRanges = scope.typesOf(node.receiver) & scope.typesOf(right) & RANGE;
  if (mayBeRanges || scope.facts.mayReachProgram(node)) {
    return askIfObject(node, scope, ([left, other = left]) => b.binary(left.value, operator, other.value));
  }
  const [first, second] = lowerInOrder([node.receiver, right], scope) as [js.Expression, js.Expression];
  return b.binary(first, operator, second);
}

export function lowerNot(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  if (!scope.facts.mayReachProgram(node)) return b.not(lowerCondition(node.receiver, scope));
  return askIfObject(node, scope, ([{ value }]) => b.not(isTruthy({ value, types: ANY })));
}
