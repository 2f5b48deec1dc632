// `%` on a number past 32 bits, as in a hash or a search for factors, which V8 leaves to C's slow `fmod`.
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

/** A counter hardly ever gets that far, so it is spared the test. */
export function isWideRemainder({ signature, receiver }: ast.Send, scope: FunctionScope): boolean {
  return signature.text === "%(_)" && !isLoopCounter(receiver, scope);
}

/** Both operands must be numbers that can be read twice. */
export function wideRemainder(left: js.Expression, right: js.Expression, scope: FunctionScope): js.Expression {
  const isNarrow = b.binary(left, "<=", b.literal(2 ** 31 - 1));
  return b.conditional(isNarrow, b.binary(left, "%", right), scope.callHelper("$remainder", [left, right]));
}
