import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { capturedLocals, lowerFunction } from "./functions.js";
import { FunctionScope } from "./scope.js";

/** The runtime has a class for each arity below this. */
const FN_CLASS_COUNT = 4;

/** A function's rest holds a copy of each block in it. To keep that linear, both call one maker for a deep block. */
function madeApart(closure: js.Expression, scope: FunctionScope): js.Expression {
  const maker = b.id(scope.module.uniqueName("block", "maker"));
  const params = capturedLocals(scope).map((name) => b.id(name));
  scope.home.rests.push(b.functionDeclaration(maker, { params, body: [b.returning(closure)] }));
  return b.call(b.member(maker, "call"), [b.THIS, ...params]);
}

export function lowerClosure(node: ast.Block, outer: FunctionScope): js.Expression {
  const scope = new FunctionScope(outer.module, outer.symbols.functionOf(node), outer.home);
  const origin = scope.origin({ start: node.start, end: node.start });
  const closure = b.located(b.arrow(lowerFunction(node, "block", origin, scope)), origin);
  const isCopied = outer.fn.parent !== undefined && outer.facts.mayPause(outer.fn);
  return isCopied && scope.fn.children.some(({ children }) => children.length > 0)
    ? madeApart(closure, scope)
    : closure;
}

export function lowerBlock(node: ast.Block, scope: FunctionScope): js.Expression {
  const closure = lowerClosure(node, scope);
  const count = node.parameters.length;
  const fn =
    count < FN_CLASS_COUNT
      ? b.construct(scope.helper(`$Fn${count}`), [closure])
      : scope.callHelper("$fn", [b.literal(count), closure]);
  return node.arity === count ? fn : scope.callHelper("$withDefaults", [fn, b.literal(node.arity)]);
}
