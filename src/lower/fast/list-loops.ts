// `for (item in list)` as a loop over the list's array.
// Sound because the length is read anew on each turn. A list keeps one array, and fills it when asked, if a deque has emptied it.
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
  const items = loopVariable(node, "items", scope);
  const variablesFor = (list: js.Expression): Loop["variables"] => [
    [index, b.literal(0)],
    [items, b.member(list, "items")],
  ];
  const isWithin = (array: js.Expression): js.Expression => b.binary(index, "<", b.member(array, "length"));
  const hasMore = (list: js.Expression): js.Expression =>
    b.logical(isWithin(items), "||", isWithin(b.member(list, "items")));
  const next = b.element(items, b.postIncrement(index));

  if (types === LIST) {
    const list = scope.hold(lowerExpression(node.sequence, scope), "list");
    return { variables: variablesFor(list), test: hasMore(list), advance: () => next };
  }
  return followProtocol(node, scope, (protocol) => {
    const { sequence } = protocol;
    const isList = b.binary(items, "!==", b.UNDEFINED);
    const iterate = b.conditional(isList, hasMore(sequence), protocol.iterate);
    return {
      ...protocol,
      variables: variablesFor(sequence),
      iterate,
      read: b.conditional(isList, next, protocol.read),
    };
  });
}
