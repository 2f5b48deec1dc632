// `a * b % m`, as in a hash or a random generator. Past 32 bits, V8 leaves `%` to C's slow `fmod`.
// Sound because `$remainder` gives what `%` gives. Other remainders are left alone, since the test would slow them.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../context.js";

function hasProduct(node: ast.Expression): boolean {
  if (node.type !== "Send") return false;
  const { text } = node.signature;
  return text === "*(_)" || (text === "+(_)" && [node.receiver, ...node.arguments].some(hasProduct));
}

export function isWideRemainder({ signature, receiver }: ast.Send): boolean {
  return signature.text === "%(_)" && hasProduct(receiver);
}

/** Both operands must be numbers that can be read twice. */
export function wideRemainder(left: js.Expression, right: js.Expression, scope: FunctionScope): js.Expression {
  const isNarrow = b.binary(left, "<", b.literal(2 ** 31));
  return b.conditional(isNarrow, b.binary(left, "%", right), scope.callHelper("$remainder", [left, right]));
}
