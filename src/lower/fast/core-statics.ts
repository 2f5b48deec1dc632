// Static methods of core classes that are worth writing in place.
// Sound because the name is known to be the core class: it is neither shadowed nor ever assigned.
import type * as js from "estree";
import { NULL } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import { lowerBlock, lowerClosure } from "../blocks.js";
import * as b from "../builders.js";
import { lowerExpression } from "../expressions.js";
import { charged } from "../limits.js";
import { lowerInOrder } from "../operands.js";
import type { FunctionScope } from "../scope.js";

/** V8 learns the kind of an array's elements by the site that makes it, so each list gets its own site. */
function lowerFilled(node: ast.Send, scope: FunctionScope): js.Expression {
  const origin = scope.origin(node, node.selector);
  const values = lowerInOrder(node.arguments, scope, 2);
  const array = b.construct(b.id("Array"), [scope.callHelper("$initialLength", values.slice(0, 1), origin)]);
  return charged(scope.callHelper("$fillList", [array, ...values], origin), origin, scope);
}

function lowerAbort(node: ast.Send, error: ast.Expression, scope: FunctionScope): js.Expression | undefined {
  const origin = scope.origin(node, node.selector);
  const mayBeNull = scope.typesOf(error) & NULL;
  if (!scope.facts.abortsByReturning(scope.fn)) {
    return mayBeNull ? undefined : scope.callHelper("$abort", [lowerExpression(error, scope)], origin);
  }
  const [value = b.UNDEFINED] = lowerInOrder([error], scope, mayBeNull ? 1 : 0);
  const abort = b.returning(scope.callHelper("$abortByReturning", [value], origin));
  scope.emit(mayBeNull ? b.when(b.binary(value, "!==", b.UNDEFINED), abort) : abort);
  return mayBeNull ? lowerExpression(node.receiver, scope) : b.UNDEFINED;
}

export function lowerCoreStatic(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const { symbols } = scope;
  const className = symbols.coreClassOf(node.receiver);
  if (className === undefined) return undefined;

  const fnBody = symbols.literalBlockOf(node, "Fn");
  if (fnBody !== undefined) return lowerBlock(fnBody, scope);
  const fiberBody = symbols.literalBlockOf(node, "Fiber");
  if (fiberBody !== undefined) return b.construct(scope.helper("$Fiber"), [lowerClosure(fiberBody, scope)]);

  const method = `${className}.${node.signature.text}`;
  if (method === "List.filled(_,_)") return lowerFilled(node, scope);
  return method === "Fiber.abort(_)" ? lowerAbort(node, node.arguments[0] as ast.Expression, scope) : undefined;
}
