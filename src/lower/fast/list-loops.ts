// `for (item in list)` as a loop over the list's array.
// Sound because a list keeps one array for life, and its length is read anew on each turn, as `iterate` does.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../context.js";
import { lowerExpression } from "../expressions.js";
import { type Loop, loopVariable } from "../loops.js";
import { mayBeList } from "./list-subscripts.js";

/** Where the sequence may or may not be a list, the loop has both ways and picks one on each turn. */
export function indexLists(node: ast.For, scope: FunctionScope, followProtocol: () => Loop): Loop {
  if (!mayBeList(node.sequence, scope)) return followProtocol();

  const items = loopVariable(node, "items", scope);
  const index = loopVariable(node, "index", scope);
  const over = (list: js.Expression): Loop["variables"] => [
    [items, b.member(list, "items")],
    [index, b.literal(0)],
  ];
  const test = b.binary(index, "<", b.member(items, "length"));
  const element = b.element(items, index);
  const update = b.update("++", index);
  if (scope.typeOf(node.sequence) === "List")
    return { variables: over(lowerExpression(node.sequence, scope)), test, update, element };

  const general = followProtocol();
  const isList = b.binary(items, "!==", b.UNDEFINED);
  return {
    variables: [...general.variables, ...over(loopVariable(node, "sequence", scope))],
    test: b.conditional(isList, test, general.test),
    update,
    element: b.conditional(isList, element, general.element as js.Expression),
  };
}
