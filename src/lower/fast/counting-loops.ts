// `for (i in a..b)` as a counting loop, with no Range.
// Sound because only Num can have made the range, and the tests below are Range's own, nan included.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { type Loop, loopVariable } from "../loops.js";
import { lowerInOrder } from "../operands.js";
import type { FunctionScope } from "../scope.js";

/** How many variables a bound is followed through. */
const MAX_DEPTH = 4;

/** Where the value of a variable that never changes comes from. */
function onlySourceOf(node: ast.Expression, { symbols }: FunctionScope): ast.Expression | ast.For | undefined {
  if (node.type !== "Name") return undefined;
  const { kind, sources, isUsedEarly } = symbols.variableOf(node);
  const [source] = sources;
  const isFixed = sources.length === 1 && !isUsedEarly && kind !== "evaluated";
  return isFixed && typeof source === "object" && source.type !== "Class" ? source : undefined;
}

/** A number that an expression is certainly not below, or nan if there is none, or if it may be no number. */
function lowerBound(node: ast.Expression | ast.For | undefined, scope: FunctionScope, depth = 0): number {
  if (node === undefined || depth > MAX_DEPTH) return NaN;
  if (node.type === "Literal") return typeof node.value === "number" ? node.value : NaN;
  if (node.type === "Name") return lowerBound(onlySourceOf(node, scope), scope, depth + 1);
  if (node.type === "Send") return node.signature.text === "count" && !scope.facts.mayReachProgram(node) ? 0 : NaN;
  if (node.type !== "For" || !isRange(node.sequence, scope)) return NaN;
  const ends = [node.sequence.receiver, ...node.sequence.arguments];
  return Math.min(...ends.map((end) => lowerBound(end, scope, depth + 1)));
}

export function isRange(node: ast.Expression, scope: FunctionScope): node is ast.Send {
  if (node.type !== "Send" || (node.signature.text !== "..(_)" && node.signature.text !== "...(_)")) return false;
  return !scope.facts.mayReachProgram(node);
}

/** A range counts down if its ends are the other way round, so it only goes up for certain from a literal. */
function isAscending(from: ast.Expression, to: ast.Expression, scope: FunctionScope): boolean {
  const start = from.type === "Literal" ? lowerBound(from, scope) : NaN;
  return start <= Number.MAX_SAFE_INTEGER && start <= lowerBound(to, scope);
}

export function countOverRange(node: ast.For, scope: FunctionScope): Loop | undefined {
  const range = node.sequence;
  if (!scope.input.uses("counting-loops") || !isRange(range, scope)) return undefined;
  const to = range.arguments[0] as ast.Expression;
  const isInclusive = range.signature.name === "..";

  // Assigning to the loop variable does not move the loop.
  const variable = scope.symbols.variableOf(node.variable);
  const counter = variable.isReassigned ? loopVariable(node, "counter", scope) : b.id(scope.nameOf(variable));
  const advance = variable.isReassigned ? () => counter : undefined;
  const [start, last] = lowerInOrder([range.receiver, to], scope);
  const variables: Loop["variables"] = [[counter, start]];
  let end = last as js.Expression;
  if (to.type !== "Literal") {
    const held = loopVariable(node, "end", scope);
    variables.push([held, end]);
    end = held;
  }
  const isBeforeEnd = b.binary(counter, isInclusive ? "<=" : "<", end);
  if (isAscending(range.receiver, to, scope)) {
    return { variables, test: isBeforeEnd, update: b.update("++", counter), advance };
  }

  const step = loopVariable(node, "step", scope);
  const origin = scope.origin(range, range.selector);
  variables.push([step, scope.callHelper("$step", [counter, end, b.literal(isInclusive)], origin)]);
  const isAfterEnd = b.unary("!", b.binary(counter, isInclusive ? "<" : "<=", end));
  const test = b.conditional(b.binary(step, ">", b.literal(0)), isBeforeEnd, isAfterEnd);
  return { variables, test, update: b.assign(counter, step, "+="), advance };
}
