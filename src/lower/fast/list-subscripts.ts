// `list[index]` and `list[index] = value`, on the list's array at the site. In a shared
// method, V8 would see lists of integers, floats and objects together, and slow down for all.
// Sound because only a List has a `store`, and every index but a whole one below an array's length gets the ordinary send.
import type * as js from "estree";
import { LIST, NULL, NUM } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { type Operand, operandsOf } from "../operands.js";
import type { FunctionScope } from "../scope.js";
import { guardSend } from "../sends.js";

/** The array of a value, and what must hold for it to have one. */
export function itemsOf(
  { value, types }: Operand,
  scope: FunctionScope,
): { items: js.Expression; guards: js.Expression[] } {
  const items = scope.hold(types & NULL ? b.optionalMember(value, "store") : b.member(value, "store"), "items");
  return { items, guards: types === LIST ? [] : [b.binary(items, "!==", b.UNDEFINED)] };
}

function mayBeIndex(node: ast.Expression, scope: FunctionScope): boolean {
  const isNegated = node.type === "Send" && node.signature.text === "-";
  return !isNegated && (scope.typesOf(node) & NUM) !== 0;
}

function isWholeLiteral(node: ast.Expression): boolean {
  return node.type === "Literal" && Number.isInteger(node.value);
}

export function lowerListSubscript(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const subscript = node.arguments[0] as ast.Expression;
  if (scope.isCompact || !(scope.typesOf(node.receiver) & LIST) || !mayBeIndex(subscript, scope)) return undefined;

  const operands = operandsOf(node, scope);
  const [list, { value: index, types } = list, stored] = operands;
  const { items, guards } = itemsOf(list, scope);
  if (types !== NUM) guards.push(b.hasType(index, "number"));
  if (!isWholeLiteral(subscript)) guards.push(b.binary(b.binary(index, ">>>", b.literal(0)), "===", index));
  guards.push(b.binary(index, "<", b.member(items, "length")));
  const slot = b.element(items, index);
  return guardSend(node, operands, b.and(...guards), stored ? b.assign(slot, stored.value) : slot, scope, false);
}
