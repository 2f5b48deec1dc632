// Operators on numbers, and `+` on strings, as JavaScript's own.
// Sound because nothing can override a method of Num or String, and any other receiver gets the ordinary send.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../context.js";
import { lowerExpression } from "../expressions.js";
import { evaluateOnce, withOperands } from "../operands.js";
import { sendOperands } from "../sends.js";
import { BITWISE, bitsOf } from "./bit-operands.js";
import { isWideRemainder, wideRemainder } from "./wide-remainders.js";

const PLAIN = new Set(["+", "-", "*", "/", "%", "<", ">", "<=", ">="]);
const RANGES = new Set(["..", "..."]);

const unsigned = (value: js.Expression): js.Expression => b.binary(value, ">>>", b.literal(0));

function operate(node: ast.Send, left: js.Expression, right: js.Expression, scope: FunctionScope): js.Expression {
  const { name } = node.signature;
  if (isWideRemainder(node, scope)) return wideRemainder(left, right, scope);
  if (PLAIN.has(name)) return b.binary(left, name as js.BinaryOperator, right);
  if (RANGES.has(name)) return b.construct(scope.helper("$Range"), [left, right, b.literal(name === "..")]);
  const leftBits = bitsOf(left, node.receiver, scope);
  const rightBits = bitsOf(right, node.arguments[0] as ast.Expression, scope);
  if (name === ">>") return b.binary(leftBits, ">>>", rightBits);
  return unsigned(b.binary(leftBits, name as js.BinaryOperator, rightBits));
}

/** With the receiver's class known, all that can go wrong is the type of the argument. */
function lowerWithKnownLeft(
  node: ast.Send,
  right: ast.Expression,
  type: "Num" | "String",
  scope: FunctionScope,
): js.Expression {
  const left = lowerExpression(node.receiver, scope);
  const value = lowerExpression(right, scope);
  if (scope.typeOf(right) === type) return operate(node, left, value, scope);
  const what = RANGES.has(node.signature.name) ? [b.literal("Right hand side of range")] : [];
  const fail = scope.callHelper(type === "Num" ? "$notNumber" : "$notString", what, scope.origin(node, node.selector));
  const checked = evaluateOnce(value, scope, (first, again) =>
    b.conditional(b.hasType(first, type === "Num" ? "number" : "string"), again, fail),
  );
  return operate(node, left, checked, scope);
}

function lowerBinary(node: ast.Send, right: ast.Expression, scope: FunctionScope): js.Expression | undefined {
  const isAddition = node.signature.name === "+";
  const leftType = scope.typeOf(node.receiver);
  const rightType = scope.typeOf(right);
  const isKnown = (leftType === "Num" && !isWideRemainder(node, scope)) || (leftType === "String" && isAddition);
  if (isKnown) return lowerWithKnownLeft(node, right, leftType, scope);
  const isConcatenation = isAddition && rightType === "String";
  if ((leftType ?? "Num") !== "Num" || (rightType !== undefined && rightType !== "Num" && !isConcatenation))
    return undefined;

  return withOperands([node.receiver, right], scope, (operands) => {
    const unknown = operands.filter(({ type }) => type === undefined);
    const fast = operate(node, operands[0].value, operands[1].value, scope);
    if (unknown.length === 0) return fast;
    const guard = b.and(...unknown.map(({ value }) => b.hasType(value, isConcatenation ? "string" : "number")));
    return b.conditional(guard, fast, sendOperands(node, operands, scope));
  });
}

function lowerUnary(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const negate = (value: js.Expression): js.Expression =>
    node.signature.name === "-" ? b.unary("-", value) : unsigned(b.unary("~", bitsOf(value, node.receiver, scope)));
  const type = scope.typeOf(node.receiver);
  if (type !== undefined) return type === "Num" ? negate(lowerExpression(node.receiver, scope)) : undefined;
  return withOperands([node.receiver], scope, (operands) => {
    const [{ value }] = operands;
    return b.conditional(b.hasType(value, "number"), negate(value), sendOperands(node, operands, scope));
  });
}

export function lowerArithmetic(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const { name } = node.signature;
  const [right] = node.arguments;
  if (right === undefined) return name === "-" || name === "~" ? lowerUnary(node, scope) : undefined;
  return PLAIN.has(name) || BITWISE.has(name) || RANGES.has(name) ? lowerBinary(node, right, scope) : undefined;
}
