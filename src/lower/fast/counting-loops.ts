// `for (i in a..b)` as a counting loop, with no Range.
// Sound because only Num can have made the range, and the tests below are Range's own, nan included.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../context.js";
import { lowerExpression } from "../expressions.js";
import { type Loop, loopVariable } from "../loops.js";

function constantOf(node: ast.Expression): number | undefined {
  return node.type === "Literal" && typeof node.value === "number" ? node.value : undefined;
}

/** A range counts down if its ends are the other way round, so it goes up for certain only in these cases. */
function isAscending(from: ast.Expression, to: ast.Expression, scope: FunctionScope): boolean {
  const isCount = to.type === "Send" && to.signature.text === "count" && scope.typeOf(to) === "Num";
  return (constantOf(from) ?? Infinity) <= (constantOf(to) ?? (isCount ? 0 : -1));
}

export function countOverRange(node: ast.For, scope: FunctionScope): Loop | undefined {
  const range = node.sequence;
  if (range.type !== "Send" || scope.typeOf(range) !== "Range") return undefined;
  const [to] = range.arguments;
  const isInclusive = range.signature.name === "..";
  if (to === undefined || (!isInclusive && range.signature.name !== "...")) return undefined;

  // Assigning to the loop variable does not move the loop.
  const variable = scope.symbols.variableOf(node.variable);
  const counter = variable.isReassigned ? loopVariable(node, "counter", scope) : b.id(scope.nameOf(variable));
  const element = variable.isReassigned ? counter : undefined;
  const variables: Loop["variables"] = [[counter, lowerExpression(range.receiver, scope)]];
  let end: js.Expression = lowerExpression(to, scope);
  if (to.type !== "Literal") {
    const held = loopVariable(node, "end", scope);
    variables.push([held, end]);
    end = held;
  }
  const isBeforeEnd = b.binary(counter, isInclusive ? "<=" : "<", end);
  if (isAscending(range.receiver, to, scope)) {
    return { variables, test: isBeforeEnd, update: b.update("++", counter), element };
  }

  const step = loopVariable(node, "step", scope);
  const origin = scope.origin(range, range.selector);
  variables.push([step, scope.callHelper("$step", [counter, end, b.literal(isInclusive)], origin)]);
  const isAfterEnd = b.unary("!", b.binary(counter, isInclusive ? "<" : "<=", end));
  const test = b.conditional(b.binary(step, ">", b.literal(0)), isBeforeEnd, isAfterEnd);
  return { variables, test, update: b.assign(counter, step, "+="), element };
}
