import type * as js from "estree";
import { BOOL, NULL, NUM, STRING } from "../analyze/value-types.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { choose, wayOf } from "./choices.js";
import { lowerExpression } from "./expressions.js";
import { wordFor } from "./names.js";
import { isSimple, lowerOperands, type Operand } from "./operands.js";
import type { FunctionScope } from "./scope.js";

/** A wider `&&` or `||` is taken in steps. */
const MAX_WIDTH = 100;

/** Only false and null are falsy in Wren, so 0 and "" must not reach JavaScript's own test. */
export function isTruthy({ value, types }: Operand): js.Expression {
  if (!(types & (NUM | STRING))) return value;
  if (!(types & BOOL)) return b.binary(value, "!==", b.UNDEFINED);
  const isNotFalse = b.binary(value, "!==", b.FALSE);
  return types & NULL ? b.and(isNotFalse, b.binary(value, "!==", b.UNDEFINED)) : isNotFalse;
}

/** JavaScript's own operator, for a left side that it tests as Wren does. */
function shortCircuit(
  left: js.Expression,
  node: ast.Logical,
  lowerRight: () => js.Expression,
  scope: FunctionScope,
): js.Expression {
  let right: js.Expression = b.UNDEFINED;
  const steps = scope.nested(() => {
    right = lowerRight();
  });
  const both = b.logical(left, node.operator, right);
  if (steps.length === 0 && !scope.isTooWide(both, MAX_WIDTH)) return both;
  const result = scope.temporary(wordFor(node));
  scope.emit(b.declareOne("let", result, left));
  const goesOn = node.operator === "&&" ? result : b.not(result);
  scope.emit(b.ifElse(goesOn, [...steps, b.statement(b.assign(result, right))], []));
  return result;
}

/** Lowers an expression whose value only matters as true or false. */
export function lowerCondition(node: ast.Expression, scope: FunctionScope): js.Expression {
  if (node.type === "Logical") {
    return shortCircuit(lowerCondition(node.left, scope), node, () => lowerCondition(node.right, scope), scope);
  }
  const types = scope.typesOf(node);
  const value = lowerExpression(node, scope);
  const isReadTwice = types & (NUM | STRING) && types & BOOL && types & NULL;
  return isTruthy({ value: isReadTwice && !isSimple(value) ? scope.hold(value, wordFor(node)) : value, types });
}

export function lowerLogical(node: ast.Logical, scope: FunctionScope): js.Expression {
  if (!(scope.typesOf(node.left) & (NUM | STRING))) {
    return shortCircuit(lowerExpression(node.left, scope), node, () => lowerExpression(node.right, scope), scope);
  }
  const [left] = lowerOperands([node.left], scope);
  const keep = (): js.Expression => left.value;
  const goOn = wayOf(node.right, scope);
  const test = isTruthy(left);
  return node.operator === "&&" ? choose(node, test, goOn, keep, scope) : choose(node, test, keep, goOn, scope);
}

export function lowerConditional(node: ast.Conditional, scope: FunctionScope): js.Expression {
  const { condition } = node;
  // An `assert` in a method asks whether `this` implements it. If no class does, the send is left out.
  if (condition.type === "Implements" && !scope.facts.mayDefine(condition.signature.text)) {
    return lowerExpression(node.whenFalse, scope);
  }
  return choose(
    node,
    lowerCondition(condition, scope),
    wayOf(node.whenTrue, scope),
    wayOf(node.whenFalse, scope),
    scope,
  );
}
