// `list.add(value)` as a push at the site, where V8 sees only that list's kind of elements.
// Sound because only a List has `items`, and one that is about to be too large gets the ordinary send.
import type * as js from "estree";
import { MAX_LIST_LENGTH } from "../../../runtime/core/limits.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../context.js";
import { withOperands } from "../operands.js";
import { sendOperands } from "../sends.js";
import { itemsOf, mayBeList } from "./list-subscripts.js";

export function lowerListAddition(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const [element] = node.arguments;
  if (node.signature.text !== "add(_)" || element === undefined || !mayBeList(node.receiver, scope)) return undefined;
  return withOperands([node.receiver, element], scope, (operands) => {
    const [list, { value }] = operands;
    const { items, guards } = itemsOf(list, scope);
    const hasRoom = b.binary(b.member(items, "length"), "<", b.literal(MAX_LIST_LENGTH));
    const push = b.after([b.call(b.member(items, "push"), [value])], value);
    return b.conditional(b.and(...guards, hasRoom), push, sendOperands(node, operands, scope, "rare"));
  });
}
