// `for (item in list)` as a loop over the list's array.
// Sound because a list keeps one array for life, and its length is read anew on each turn, as `iterate` does.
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
  if (!(types & LIST)) return undefined;
  const index = loopVariable(node, "index", scope);
  const variables: Loop["variables"] = [[index, b.literal(0)]];
  const hasMore = (items: js.Expression): js.Expression => b.binary(index, "<", b.member(items, "length"));
  const next = (items: js.Expression): js.Expression => b.element(items, b.postIncrement(index));

  if (types === LIST) {
    const items = scope.hold(b.member(lowerExpression(node.sequence, scope), "items"), "items");
    return { variables, test: hasMore(items), advance: () => next(items) };
  }
  return followProtocol(node, scope, (protocol) => {
    const items = scope.hold(b.member(protocol.sequence, "items"), "items");
    const isList = b.binary(items, "!==", b.UNDEFINED);
    const iterate = b.conditional(isList, hasMore(items), protocol.iterate);
    return { ...protocol, variables, iterate, read: b.conditional(isList, next(items), protocol.read) };
  });
}
