// `for (item in list)` as a loop over the list's array.
// Sound because the array and its length are read anew on each turn, and `items` makes an array of any other store.
import type * as js from "estree";
import { LIST } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { lowerExpression } from "../expressions.js";
import { followProtocol, type Loop, loopVariable } from "../loops.js";
import type { FunctionScope } from "../scope.js";

/** Where the sequence may or may not be a list, the loop has both ways and picks one on each turn. */
export function indexLists(node: ast.For, scope: FunctionScope): Loop | undefined {
  const types = scope.typesOf(node.sequence);
  if (!scope.input.uses("list-loops") || !(types & LIST)) return undefined;
  const index = loopVariable(node, "index", scope);
  const variables: Loop["variables"] = [[index, b.literal(0)]];
  const hasMore = (list: js.Expression): js.Expression => {
    const lengthOf = (name: string): js.Expression => b.member(b.member(list, name), "length");
    return b.binary(index, "<", b.logical(lengthOf("store"), "??", lengthOf("items")));
  };
  const next = (list: js.Expression): js.Expression => b.element(b.member(list, "store"), b.postIncrement(index));

  if (types === LIST) {
    const list = scope.hold(lowerExpression(node.sequence, scope), "list");
    return { variables, test: hasMore(list), advance: () => next(list) };
  }
  return followProtocol(node, scope, (protocol) => {
    const { sequence } = protocol;
    const isList = scope.hold(b.binary(b.member(sequence, "store"), "!==", b.UNDEFINED), "isList");
    const iterate = b.conditional(isList, hasMore(sequence), protocol.iterate);
    return { ...protocol, variables, iterate, read: b.conditional(isList, next(sequence), protocol.read) };
  });
}
