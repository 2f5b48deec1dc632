// `list[index]` and `list[index] = value`, on the list's array at the site. In a shared
// method, V8 would see lists of integers, floats and objects together, and slow down for all.
// Sound because only a List has `items`, and every index but a whole one in bounds gets the ordinary send.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../context.js";
import { type Operand, withOperands } from "../operands.js";
import { sendOperands } from "../sends.js";

/** `this` is a list only in the core library. */
export function mayBeList(node: ast.Expression, scope: FunctionScope): boolean {
  return node.type === "This" ? scope.input.source.module === "core" : (scope.typeOf(node) ?? "List") === "List";
}

/** The array of a value, and what must hold for it to have one. */
export function itemsOf(
  { value, type }: Operand,
  scope: FunctionScope,
): { items: js.Expression; guards: js.Expression[] } {
  if (type === "List") return { items: b.member(value, "items"), guards: [] };
  const items = scope.temporary();
  return { items, guards: [b.binary(b.assign(items, b.optionalMember(value, "items")), "!==", b.UNDEFINED)] };
}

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
  if (!mayBeList(receiver, scope) || !mayBeIndex(subscript, scope)) return undefined;

  return withOperands([receiver, subscript, ...node.arguments.slice(1)], scope, (operands) => {
    const [list, { value: index, type: indexType }, stored] = operands;
    const { items, guards } = itemsOf(list, scope);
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
