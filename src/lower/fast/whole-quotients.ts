// `(n / 10).floor`, as in a loop over digits. V8 turns an integer's division by a constant into a multiplication.
// Sound because cutting a positive number short floors it, and the quotient is no larger than `n`.
import type * as js from "estree";
import { NUM } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { operandsOf } from "../operands.js";
import type { FunctionScope } from "../scope.js";

function isWholeDivisor(node: ast.Expression | undefined): boolean {
  return node?.type === "Literal" && typeof node.value === "number" && Number.isInteger(node.value) && node.value > 1;
}

export function lowerWholeQuotient({ receiver: node }: ast.Send, scope: FunctionScope): js.Expression | undefined {
  if (node.type !== "Send" || node.signature.text !== "/(_)") return undefined;
  if (scope.typesOf(node.receiver) !== NUM || !isWholeDivisor(node.arguments[0])) return undefined;
  const [dividend, divisor] = operandsOf(node, scope).map(({ value }) => value) as [js.Expression, js.Expression];
  const quotient = b.binary(dividend, "/", divisor);
  const isNarrow = b.and(b.binary(dividend, ">", b.literal(0)), b.binary(dividend, "<=", b.literal(2 ** 31 - 1)));
  return b.conditional(
    isNarrow,
    b.binary(quotient, "|", b.literal(0)),
    b.call(b.member(b.id("Math"), "floor"), [quotient]),
  );
}
