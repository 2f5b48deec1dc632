// `==`, `!=`, `!` and `is`, which every class inherits.
// Sound because a primitive cannot override them, and an object is asked unless no class in the program does.
import type * as js from "estree";
import { isObject, isPrimitive } from "../../analyze/core-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { lowerCondition } from "../conditions.js";
import type { FunctionScope } from "../context.js";
import { lowerExpression } from "../expressions.js";
import { type Operand, withOperands } from "../operands.js";
import { sendOperands } from "../sends.js";

const PRIMITIVE_TYPES = { Num: "number", String: "string", Bool: "boolean" } as const;

/** Asks an object, and computes the answer for a primitive. */
function askIfObject(
  node: ast.Send,
  scope: FunctionScope,
  forPrimitive: (operands: readonly [Operand, ...Operand[]]) => js.Expression,
): js.Expression | undefined {
  if (isObject(scope.typeOf(node.receiver))) return undefined;
  return withOperands([node.receiver, ...node.arguments], scope, (operands) => {
    const [{ value }, ...rest] = operands;
    const ask = sendOperands(node, [{ value, type: "Object" }, ...rest], scope);
    return b.conditional(b.hasType(value, "object"), ask, forPrimitive(operands));
  });
}

function cannotOverride(node: ast.Send, scope: FunctionScope): boolean {
  return isPrimitive(scope.typeOf(node.receiver)) || !scope.input.mayDefine(node.signature.text);
}

export function lowerEquality(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const { name } = node.signature;
  const [right] = node.arguments;
  if ((name !== "==" && name !== "!=") || right === undefined) return undefined;
  // Two ranges can be equal without being identical, so one side must be known to be no range.
  const hasPrimitiveSide = isPrimitive(scope.typeOf(node.receiver)) || isPrimitive(scope.typeOf(right));
  if (hasPrimitiveSide && cannotOverride(node, scope)) {
    return b.binary(lowerExpression(node.receiver, scope), `${name}=`, lowerExpression(right, scope));
  }
  return askIfObject(node, scope, ([left, other = left]) => b.binary(left.value, `${name}=`, other.value));
}

export function lowerNot(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  if (node.signature.text !== "!") return undefined;
  if (cannotOverride(node, scope)) return b.unary("!", lowerCondition(node.receiver, scope));
  return askIfObject(node, scope, ([{ value }]) =>
    b.logical(b.binary(value, "===", b.FALSE), "||", b.binary(value, "===", b.UNDEFINED)),
  );
}

/** The JavaScript class of a Wren class's instances, where the expression is certainly that class. */
function instancesOf(node: ast.Expression, scope: FunctionScope): js.Expression | undefined {
  const { symbols } = scope;
  if (symbols.coreClassOf(node) === "List") return scope.helper("$List");
  return symbols.ownClassOf(node) && b.member(lowerExpression(node, scope), "Instance");
}

export function lowerInstanceTest(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const [right] = node.arguments;
  const instances =
    node.signature.text === "is(_)" && right && cannotOverride(node, scope) && instancesOf(right, scope);
  return instances ? b.binary(lowerExpression(node.receiver, scope), "instanceof", instances) : undefined;
}

export function lowerTypeTest(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const [right] = node.arguments;
  const className = node.signature.text === "is(_)" && right ? scope.symbols.coreClassOf(right) : undefined;
  if (className !== "Num" && className !== "String" && className !== "Bool") return undefined;
  const type = PRIMITIVE_TYPES[className];
  if (cannotOverride(node, scope)) return b.hasType(lowerExpression(node.receiver, scope), type);
  return askIfObject(node, scope, ([{ value }]) => b.hasType(value, type));
}
