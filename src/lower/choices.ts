// Expressions that take one of two ways, either of which may need statements.
import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { lowerExpression } from "./expressions.js";
import { wordFor } from "./names.js";
import { isSimple } from "./operands.js";
import type { Destination, FunctionScope } from "./scope.js";

/** A wider choice is written with `if`. */
const MAX_WIDTH = 104;

/** Emits what it must, and gives the value. It may instead put that in `target`, and then gives `target`. */
export type Way = (target: js.Identifier | undefined) => js.Expression;

export function lowerTo(destination: Destination, scope: FunctionScope): js.Expression {
  const outer = scope.destination;
  scope.destination = destination;
  const value = lowerExpression(destination.node, scope);
  scope.destination = outer;
  return value;
}

export function wayOf(node: ast.Expression, scope: FunctionScope): Way {
  return (target) => lowerTo({ node, target }, scope);
}

/** Adds the statement that hands a value to its target or, with none, evaluates it for its effects. */
export function deliver(value: js.Expression, target: js.Identifier | undefined, statements: js.Statement[]): void {
  if (target === undefined ? isSimple(value) : value === target) return;
  statements.push(b.statement(target === undefined ? value : b.assign(target, value)));
}

export function choose(
  node: ast.Expression,
  test: js.Expression,
  whenTrue: Way,
  whenFalse: Way,
  scope: FunctionScope,
): js.Expression {
  const destination = scope.destinationOf(node);
  const target = destination === undefined ? scope.temporary(wordFor(node)) : destination.target;
  const outer = scope.statements;
  const first: js.Statement[] = [];
  scope.statements = first;
  const firstValue = whenTrue(target);
  const second: js.Statement[] = [];
  scope.statements = second;
  const secondValue = whenFalse(target);
  scope.statements = outer;

  if (target !== undefined && first.length === 0 && second.length === 0) {
    const choice = b.conditional(test, firstValue, secondValue);
    if (!scope.isTooWide(choice, MAX_WIDTH)) return choice;
  }
  deliver(firstValue, target, first);
  deliver(secondValue, target, second);
  if (target !== undefined && (destination === undefined || destination.declareAs)) {
    scope.emit(b.declareOne("let", target));
  }
  scope.emit(b.ifElse(test, first, second));
  return target ?? b.UNDEFINED;
}
