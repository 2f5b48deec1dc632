// Static methods of core classes that are worth writing in place.
// Sound because the name is known to be the core class: it is neither shadowed nor ever assigned.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import { lowerBlock, lowerBlockForms } from "../blocks.js";
import * as b from "../builders.js";
import type { FunctionScope } from "../context.js";
import { lowerExpression } from "../expressions.js";
import { withOperands } from "../operands.js";

/** V8 learns the kind of an array's elements by the site that makes it, so each list gets its own site. */
function lowerFilled(node: ast.Send, scope: FunctionScope): js.Expression {
  const origin = scope.origin(node, node.selector);
  return withOperands(node.arguments, scope, (operands) => {
    const values = operands.map(({ value }) => value);
    const array = b.construct(b.id("Array"), [scope.callHelper("$initialLength", values.slice(0, 1), origin)]);
    return scope.callHelper("$fillList", [array, ...values], origin);
  });
}

export function lowerCoreStatic(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const { symbols } = scope;
  const className = symbols.coreClassOf(node.receiver);
  if (className === undefined) return undefined;

  const fnBody = symbols.literalBlockOf(node, "Fn");
  if (fnBody !== undefined) return lowerBlock(fnBody, scope);
  const fiberBody = symbols.literalBlockOf(node, "Fiber");
  if (fiberBody !== undefined) {
    const { direct = b.UNDEFINED, twin } = lowerBlockForms(fiberBody, scope, true);
    return scope.callHelper("$fiber", twin ? [direct, twin] : [direct]);
  }

  const [argument] = node.arguments;
  const method = `${className}.${node.signature.text}`;
  if (method === "List.filled(_,_)") return lowerFilled(node, scope);
  if (method === "Fiber.abort(_)" && argument !== undefined && scope.typeOf(argument) === "String") {
    return scope.callHelper("$abort", [lowerExpression(argument, scope)], scope.origin(node, node.selector));
  }
  return undefined;
}
