// Methods of Num and String. A box that is made at the site, in a branch of its own, is one that V8 can remove.
// Sound because the box is the same one that the ordinary send would make.
import type * as js from "estree";
import { MATH_SIGNATURES } from "../../../runtime/core/names.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../context.js";
import { lowerExpression } from "../expressions.js";
import { withOperands } from "../operands.js";
import { sendOperands } from "../sends.js";

/** The getters that are exactly the function of the same name in `Math`. */
const MATH_FUNCTIONS = new Set("abs acos asin atan ceil floor sqrt tan".split(" "));
const NUMBER_METHODS = new Set([
  ...MATH_SIGNATURES,
  ..."cbrt log2 round fraction sign truncate isInteger isNan isInfinity toString".split(" "),
  ..."min(_) max(_) clamp(_,_) atan(_)".split(" "),
]);
const STRING_METHODS = new Set(["count", "bytes", "codePoints", "startsWith(_)", "endsWith(_)"]);

function withPrimitiveBranch(node: ast.Send, type: "Num" | "String", scope: FunctionScope): js.Expression {
  return withOperands([node.receiver, ...node.arguments], scope, (operands) => {
    const [{ value }, ...rest] = operands;
    const onPrimitive = MATH_FUNCTIONS.has(node.signature.text)
      ? callMath(node, value)
      : sendOperands(node, [{ value, type }, ...rest], scope);
    const otherwise = sendOperands(node, operands, scope, node.signature.text === "count" ? "common" : undefined);
    return b.conditional(b.hasType(value, type === "Num" ? "number" : "string"), onPrimitive, otherwise);
  });
}

function callMath({ signature }: ast.Send, value: js.Expression): js.Expression {
  return b.call(b.member(b.id("Math"), signature.name), [value]);
}

export function lowerNumberMethod(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const { text } = node.signature;
  const type = scope.typeOf(node.receiver);
  if (type === "Num" && MATH_FUNCTIONS.has(text)) return callMath(node, lowerExpression(node.receiver, scope));
  const isNumberMethod = MATH_FUNCTIONS.has(text) || NUMBER_METHODS.has(text);
  return type === undefined && isNumberMethod ? withPrimitiveBranch(node, "Num", scope) : undefined;
}

export function lowerStringMethod(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const applies = STRING_METHODS.has(node.signature.text) && scope.typeOf(node.receiver) === undefined;
  return applies ? withPrimitiveBranch(node, "String", scope) : undefined;
}
