// `x.pow(2)` as a product. A program with no other power then ships no logarithms.
// Sound because the runtime's `power` does just this for that exponent.
import type * as js from "estree";
import { NUM } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { operandsOf } from "../operands.js";
import type { FunctionScope } from "../scope.js";

export function lowerSquare(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const [exponent] = node.arguments;
  if (exponent?.type !== "Literal" || exponent.value !== 2 || scope.typesOf(node.receiver) !== NUM) return undefined;
  const [{ value }] = operandsOf(node, scope);
  return b.binary(value, "*", value);
}
