import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import type { FunctionScope } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { evaluateOnce } from "./operands.js";

/** Only false and null are falsy in Wren, so 0 and "" must not reach JavaScript's own test. */
export function isTruthy(first: js.Expression, again: js.Expression): js.Expression {
  return b.and(b.binary(first, "!==", b.FALSE), b.binary(again, "!==", b.UNDEFINED));
}

/** Lowers an expression whose value only matters as true or false. */
export function lowerCondition(node: ast.Expression, scope: FunctionScope): js.Expression {
  if (node.type === "Logical") {
    return b.logical(lowerCondition(node.left, scope), node.operator, lowerCondition(node.right, scope));
  }
  const value = lowerExpression(node, scope);
  return scope.typeOf(node) === "Bool" ? value : evaluateOnce(value, scope, isTruthy);
}

export function lowerLogical({ left, operator, right }: ast.Logical, scope: FunctionScope): js.Expression {
  const leftValue = lowerExpression(left, scope);
  const rightValue = lowerExpression(right, scope);
  if (scope.typeOf(left) === "Bool") return b.logical(leftValue, operator, rightValue);
  return evaluateOnce(leftValue, scope, (first, again) =>
    operator === "&&"
      ? b.conditional(isTruthy(first, again), rightValue, again)
      : b.conditional(isTruthy(first, again), again, rightValue),
  );
}

export function lowerConditional(node: ast.Conditional, scope: FunctionScope): js.Expression {
  const { condition } = node;
  // An `assert` in a method asks whether `this` implements it. If no class does, the send is left out.
  if (condition.type === "Implements" && !scope.input.mayDefine(condition.signature.text)) {
    return lowerExpression(node.whenFalse, scope);
  }
  const test = lowerCondition(condition, scope);
  return b.conditional(test, lowerExpression(node.whenTrue, scope), lowerExpression(node.whenFalse, scope));
}
