// `add(value)`, `removeAt(-1)` and `count` at the site, where V8 sees only that list's kind of elements.
// Sound because only a List has a `store`, and one that is no array, or is too full or empty, gets the ordinary send.
import type * as js from "estree";
import { MAX_LIST_LENGTH } from "../../../runtime/core/limits.js";
import { isOnly, LIST, NULL } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { type Operand, operandsOf } from "../operands.js";
import type { FunctionScope } from "../scope.js";
import { guardSend } from "../sends.js";
import { distanceFromEnd, itemsOf } from "./list-subscripts.js";

export function lowerListAddition(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  if (scope.isCompact || !(scope.typesOf(node.receiver) & LIST)) return undefined;
  const operands = operandsOf(node, scope);
  const { value } = operands[1] as Operand;
  const { items, guards } = itemsOf(operands[0], scope);
  const hasRoom = b.binary(b.member(items, "length"), "<", b.literal(MAX_LIST_LENGTH));
  const push = b.sequence(b.call(b.member(items, "push"), [value]), value);
  return guardSend(node, operands, b.and(...guards, hasRoom), push, scope, false);
}

export function lowerListRemoval(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const isLast = distanceFromEnd(node.arguments[0] as ast.Expression) === 1;
  if (scope.isCompact || !(scope.typesOf(node.receiver) & LIST) || !isLast) return undefined;
  const operands = operandsOf(node, scope);
  const { items, guards } = itemsOf(operands[0], scope);
  const hasLast = b.binary(b.member(items, "length"), ">", b.literal(0));
  return guardSend(node, operands, b.and(...guards, hasLast), b.call(b.member(items, "pop"), []), scope, false);
}

export function lowerListCount(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const types = scope.typesOf(node.receiver);
  if (types === NULL || !isOnly(types, LIST | NULL)) return undefined;
  const operands = operandsOf(node, scope);
  const [{ value }] = operands;
  const store = b.member(value, "store");
  const count = b.logical(b.member(store, "length"), "??", b.member(store, "count"));
  return types === LIST ? count : guardSend(node, operands, b.binary(value, "!==", b.UNDEFINED), count, scope);
}
