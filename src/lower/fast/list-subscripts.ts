// `list[index]` and `list[index] = value`, on the list's array at the site. In a shared
// method, V8 would see lists of integers, floats and objects together, and slow down for all.
// Sound because only a List has a `store`, and every index but a whole one within an array gets the ordinary send.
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

function isWholeLiteral(node: ast.Expression): node is ast.Literal {
  return node.type === "Literal" && Number.isInteger(node.value);
}

function isNegated(node: ast.Expression): node is ast.Send {
  return node.type === "Send" && node.signature.text === "-";
}

/** The 1 of `-1`, or 0 for anything but such a literal. */
export function distanceFromEnd(node: ast.Expression): number {
  return isNegated(node) && isWholeLiteral(node.receiver) ? (node.receiver.value as number) : 0;
}

export function lowerListSubscript(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const subscript = node.arguments[0] as ast.Expression;
  const distance = distanceFromEnd(subscript);
  const mayBeIndex = distance > 0 || (!isNegated(subscript) && scope.typesOf(subscript) & NUM);
  if (scope.isCompact || !(scope.typesOf(node.receiver) & LIST) || !mayBeIndex) return undefined;

  const operands = operandsOf(node, scope);
  const [list, { value: index, types } = list, stored] = operands;
  const { items, guards } = itemsOf(list, scope);
  const length = b.member(items, "length");
  if (distance > 0) guards.push(b.binary(length, ">=", b.literal(distance)));
  else {
    if (types !== NUM) guards.push(b.hasType(index, "number"));
    if (!isWholeLiteral(subscript)) guards.push(b.binary(b.binary(index, ">>>", b.literal(0)), "===", index));
    guards.push(b.binary(index, "<", length));
  }
  const slot = b.element(items, distance > 0 ? b.binary(length, "-", b.literal(distance)) : index);
  const access = stored ? b.assign(slot, stored.value) : slot;
  // A typed array takes the other way.
  return guardSend(node, operands, b.and(...guards), access, scope, scope.input.usesJavaScript);
}
