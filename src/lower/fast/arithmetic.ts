// Operators on numbers, and `+` on strings, as JavaScript's own.
// Sound because nothing can override a method of Num or String, and any other receiver gets the ordinary send.
import type * as js from "estree";
import { NUM, STRING, type Types } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { lowerInOrder, operandsOf } from "../operands.js";
import { isLikelyOnNumbers } from "../pausing/expected-numbers.js";
import { expectNumbers } from "../pausing/sites.js";
import type { FunctionScope } from "../scope.js";
import { guardSend } from "../sends.js";
import { BITWISE, bitsOf } from "./bit-operands.js";
import { isTestedRemainder, testedRemainder } from "./remainders.js";

const COMPARISONS = new Set(["<", ">", "<=", ">="]);
const PLAIN = new Set(["+", "-", "*", "/", "%", ...COMPARISONS]);
const RANGES = new Set(["..", "..."]);

export const ARITHMETIC_SIGNATURES = [...[...PLAIN, ...BITWISE, ...RANGES].map((name) => `${name}(_)`), "-", "~"];

const unsigned = (value: js.Expression): js.Expression => b.binary(value, ">>>", b.literal(0));

function operate(node: ast.Send, [first, right]: js.Expression[], scope: FunctionScope): js.Expression {
  const { name } = node.signature;
  const left = first as js.Expression;
  if (right === undefined) {
    return name === "-" ? b.unary("-", left) : unsigned(b.unary("~", bitsOf(left, node.receiver, scope)));
  }
  if (isTestedRemainder(node, scope)) return testedRemainder(left, right, scope);
  if (PLAIN.has(name)) return b.binary(left, name as js.BinaryOperator, right);
  if (RANGES.has(name)) return b.construct(scope.helper("$Range"), [left, right, b.literal(name === "..")]);
  const leftBits = bitsOf(left, node.receiver, scope);
  const rightBits = bitsOf(right, node.arguments[0] as ast.Expression, scope);
  if (name === ">>") return b.binary(leftBits, ">>>", rightBits);
  return unsigned(b.binary(leftBits, name as js.BinaryOperator, rightBits));
}

/** With the receiver's class known, all that can go wrong is the type of the argument. */
function lowerWithKnownLeft(node: ast.Send, type: Types, scope: FunctionScope): js.Expression {
  const [left, right] = operandsOf(node, scope).map(({ value }) => value) as [js.Expression, js.Expression];
  const what = RANGES.has(node.signature.name) ? [b.literal("Right hand side of range")] : [];
  const fail = scope.callHelper(type === NUM ? "$notNumber" : "$notString", what, scope.origin(node, node.selector));
  return b.conditional(b.hasType(right, type === NUM ? "number" : "string"), operate(node, [left, right], scope), fail);
}

function isOverloaded(node: ast.Send, scope: FunctionScope): boolean {
  return scope.input.isOverloaded(node.signature.text) && scope.facts.mayReachProgram(node);
}

export function lowerArithmetic(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const [right] = node.arguments;
  const leftTypes = scope.typesOf(node.receiver);
  const rightTypes = right === undefined ? leftTypes : scope.typesOf(right);
  const shared = leftTypes & rightTypes;
  const type = shared & NUM || (node.signature.name === "+" ? shared & STRING : 0);
  if (type === 0) return undefined;
  if (leftTypes === type && rightTypes === type) {
    const nodes = [node.receiver, ...node.arguments];
    return operate(node, lowerInOrder(nodes, scope, isTestedRemainder(node, scope) ? 2 : 0), scope);
  }
  if (leftTypes === type) return lowerWithKnownLeft(node, type, scope);

  const operands = operandsOf(node, scope);
  const values = operands.map(({ value }) => value);
  const unknown = operands.filter(
    ({ value, types }, index) => types !== type && !b.isSameName(value, values[index - 1]),
  );
  const test = b.and(...unknown.map(({ value }) => b.hasType(value, type === NUM ? "number" : "string")));
  const fast = operate(node, values, scope);
  const tested = unknown.map(({ value }) => value).filter((value) => value.type === "Identifier");
  if (scope.hasShortCopy && type === NUM && tested.length === unknown.length && isLikelyOnNumbers(node, scope)) {
    const { name } = node.signature;
    const needsEvidence = name === "+" && node.receiver.type !== "Field";
    expectNumbers({ tested, needsEvidence, fast, givesNumber: !COMPARISONS.has(name) }, scope.origin(node), scope);
  }
  return guardSend(node, operands, test, fast, scope, isOverloaded(node, scope));
}
