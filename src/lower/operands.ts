import type * as js from "estree";
import { isObject, type StaticType } from "../analyze/core-types.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import type { FunctionScope } from "./context.js";
import { lowerExpression } from "./expressions.js";

/** A value that has been evaluated, so that its code can be used several times, in any order. */
export interface Operand {
  value: js.Expression;
  type: StaticType | undefined;
}

function hasNoEffect({ type }: ast.Expression): boolean {
  return type === "Literal" || type === "Name" || type === "Field" || type === "StaticField" || type === "This";
}

/** Whether evaluating a node again, after the others, is cheap and gives the same value. */
function isStable(node: ast.Expression, isBeforeEffect: boolean, scope: FunctionScope): boolean {
  if (node.type === "Literal" || node.type === "This") return true;
  if (node.type !== "Name" && node.type !== "StaticField") return false;
  const { kind, isReassigned, isCaptured, isAssignedMidExpression, isUsedEarly } = scope.symbols.variableOf(node);
  if (kind === "evaluated") return false;
  const canChange = isUsedEarly || (isReassigned && (isCaptured || isAssignedMidExpression));
  return !canChange || !isBeforeEffect;
}

/** Evaluates nodes in order, into temporaries where needed, and then builds an expression from their values. */
export function withOperands<const Nodes extends readonly ast.Expression[]>(
  nodes: Nodes,
  scope: FunctionScope,
  build: (operands: { [Index in keyof Nodes]: Operand }) => js.Expression,
  /** Whether the built expression may run Wren code before it has read all of them. */
  readsLate = false,
): js.Expression {
  return scope.withTemporaries(() => {
    const steps: js.Expression[] = [];
    const lastWithEffect = nodes.findLastIndex((node) => !hasNoEffect(node));
    const operands = nodes.map((node, index): Operand => {
      const type = scope.typeOf(node);
      const value = lowerExpression(node, scope);
      if (isStable(node, readsLate || index < lastWithEffect, scope)) return { value, type };
      const temporary = scope.temporary();
      steps.push(b.assign(temporary, value));
      return { value: temporary, type };
    });
    return b.after(steps, build(operands as { [Index in keyof Nodes]: Operand }));
  });
}

/** Uses a value twice in a row: `first` evaluates it, and `again` reads it back before anything else runs. */
export function evaluateOnce(
  value: js.Expression,
  scope: FunctionScope,
  build: (first: js.Expression, again: js.Expression) => js.Expression,
): js.Expression {
  if (value.type === "Identifier" || value.type === "Literal" || value.type === "ThisExpression") {
    return build(value, value);
  }
  return scope.withTemporaries(() => {
    const temporary = scope.temporary();
    return build(b.assign(temporary, value), temporary);
  });
}

/** The object that receives a value's messages. The test is at the site, since V8 learns types by site. */
export function asReceiver({ value, type }: Operand, scope: FunctionScope): js.Expression {
  if (isObject(type)) return value;
  if (type === "Num" || type === "String") return b.construct(scope.helper(`$${type}`), [value]);
  if (type !== undefined) return scope.callHelper("$box", [value]);
  return evaluateOnce(value, scope, (first, again) =>
    b.conditional(b.hasType(first, "object"), again, scope.callHelper("$box", [again])),
  );
}

/** Like `asReceiver`, but shorter, for a branch that is seldom taken. */
export function asRareReceiver(operand: Operand, scope: FunctionScope): js.Expression {
  return operand.type === undefined ? scope.callHelper("$box", [operand.value]) : asReceiver(operand, scope);
}
