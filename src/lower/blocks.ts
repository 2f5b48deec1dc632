import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { lowerFunction } from "./functions.js";
import { FunctionScope, SELF_COPY } from "./scope.js";

/** The runtime has a class for each arity below this. */
const FN_CLASS_COUNT = 4;
/** A block that may pause names itself, to be entered again. */
const OWN_NAME = b.id("$block");

/** The locals of outer functions that it uses. Those from around its class are in sight of all the class's code. */
function capturedLocals(scope: FunctionScope): string[] {
  const { captures, enclosingClass } = scope.fn;
  const locals = [...captures].filter(({ kind, owner }) => kind === "local" && owner.enclosingClass === enclosingClass);
  return locals.map((variable) => scope.nameOf(variable));
}

/** V8 makes a prototype for each closure of a generator function, so one function serves all, and is handed the locals. */
function startGenerator(parts: b.FunctionParts, captures: string[], scope: FunctionScope): js.Expression {
  const name = b.id(scope.module.uniqueName("fiber", "steps"));
  const params = (): js.Identifier[] =>
    [...parts.params.map(({ name }) => name), ...captures].map((name) => b.id(name));
  scope.home.functions.push(b.functionDeclaration(name, { params: params(), body: parts.body, generator: true }));
  const start = scope.callHelper("$goOn", [b.call(name, params())], scope.origin(scope.fn.node).hidden());
  return b.arrow({ params: parts.params, body: [b.returning(start)] });
}

export function lowerClosure(node: ast.Block, outer: FunctionScope): js.Expression {
  const scope = new FunctionScope(outer.module, outer.symbols.functionOf(node), outer.home, outer);
  const origin = scope.origin({ start: node.start, end: node.start });
  const parts = lowerFunction(node, OWN_NAME, origin, scope);
  const captures = [...capturedLocals(scope), ...(scope.usesSelfCopy ? [SELF_COPY.name] : [])];
  let closure: js.Expression;
  if (scope.pauseSites.size === 0) closure = b.arrow(parts);
  else if (scope.isGenerator) closure = startGenerator(parts, captures, scope);
  else closure = { ...b.functionExpression(parts), id: OWN_NAME };
  outer.closures.set(closure, captures);
  return b.located(closure, origin);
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
