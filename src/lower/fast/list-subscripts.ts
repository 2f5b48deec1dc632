// `list[index]` and `list[index] = value`, on the list's array at the site. In a shared
// method, V8 would see lists of integers, floats and objects together, and slow down for all.
// Sound because only a List has `items`, and every index but a whole one in bounds gets the ordinary send.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../context.js";
import { withOperands } from "../operands.js";
import { sendOperands } from "../sends.js";

function mayBeIndex(node: ast.Expression, scope: FunctionScope): boolean {
  const isNegated = node.type === "Send" && node.signature.text === "-";
  return !isNegated && (scope.typeOf(node) ?? "Num") === "Num";
}

function isWholeLiteral(node: ast.Expression): boolean {
  return node.type === "Literal" && Number.isInteger(node.value);
}

export function lowerListSubscript(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const { receiver, signature } = node;
  const [subscript] = node.arguments;
  if ((signature.text !== "[_]" && signature.text !== "[_]=(_)") || subscript === undefined) return undefined;
  const type = scope.typeOf(receiver);
  if ((type !== undefined && type !== "List" && receiver.type !== "This") || !mayBeIndex(subscript, scope))
    return undefined;

  return withOperands([receiver, subscript, ...node.arguments.slice(1)], scope, (operands) => {
    const [list, { value: index, type: indexType }, stored] = operands;
    const items = type === "List" ? b.member(list.value, "items") : scope.temporary();
    const guards: js.Expression[] = [];
    if (items.type === "Identifier") {
      guards.push(b.binary(b.assign(items, b.optionalMember(list.value, "items")), "!==", b.UNDEFINED));
    }
    if (indexType === undefined) guards.push(b.hasType(index, "number"));
    if (!isWholeLiteral(subscript)) guards.push(b.binary(b.binary(index, ">>>", b.literal(0)), "===", index));
    guards.push(b.binary(index, "<", b.member(items, "length")));
    const slot = b.element(items, index);
    return b.conditional(
      b.and(...guards),
      stored ? b.assign(slot, stored.value) : slot,
      sendOperands(node, operands, scope, "rare"),
    );
  });
}
