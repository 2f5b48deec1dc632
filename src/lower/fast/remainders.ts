// `%` as an integer's, or by a division. Once a site has met any other number, V8 leaves all to the slow `fmod`.
// Sound because `$remainder` gives what `%` gives.
import type * as js from "estree";
import { NUM } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../scope.js";

function isLoopCounter(node: ast.Expression, scope: FunctionScope): boolean {
  if (node.type !== "Name" || scope.typesOf(node) !== NUM) return false;
  return scope.symbols.variableOf(node).sources.every((source) => typeof source === "object" && source.type === "For");
}

/** A counter is hardly ever anything but a small integer, so it is spared the test. */
export function isTestedRemainder({ signature, receiver }: ast.Send, scope: FunctionScope): boolean {
  return signature.text === "%(_)" && scope.input.uses("remainders") && !isLoopCounter(receiver, scope);
}

const asInteger = (value: js.Expression): js.Expression => b.binary(value, "|", b.literal(0));
const isInteger = (value: js.Expression): js.Expression => b.binary(asInteger(value), "===", value);

/** Both operands must be numbers that can be read again. */
export function testedRemainder(left: js.Expression, right: js.Expression, scope: FunctionScope): js.Expression {
  const byDivision = scope.callHelper("$remainder", [left, right]);
  const constant = right.type === "Literal" ? Number(right.value) : undefined;
  if (constant !== undefined && (constant | 0) !== constant) return byDivision;
  // `|` would take -0 for 0.
  const tests = [
    isInteger(left),
    b.binary(left, "!==", b.literal(0)),
    ...(constant === undefined ? [isInteger(right)] : []),
  ];
  const divisor = constant === undefined ? asInteger(right) : right;
  return b.conditional(b.and(...tests), b.binary(asInteger(left), "%", divisor), byDivision);
}
