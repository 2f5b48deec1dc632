import type * as js from "estree";
import { Level } from "../analyze/call-graph.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { FunctionScope, type Mode } from "./context.js";
import { hoistTwin } from "./fast/hoisted-twins.js";
import { lowerFunction } from "./functions.js";

/** The runtime has a class for each arity below this. */
const FN_CLASS_COUNT = 4;

export interface BlockForms {
  direct: js.Expression | undefined;
  twin: js.Expression | undefined;
}

/** With `isFiberBody`, a twin with no direct form beside it is only ever run by a fiber. */
export function lowerBlockForms(node: ast.Block, outer: FunctionScope, isFiberBody: boolean): BlockForms {
  const fn = outer.symbols.functionOf(node);
  const form = outer.input.twins.formOf(fn);
  // A stack overflow is reported at the start of the function that could not be entered.
  const origin = new b.Origin(outer.input.source, node.start, node.start, node.traceName);
  const lowerAs = (mode: Mode): b.FunctionParts =>
    lowerFunction(node, new FunctionScope(outer.module, fn, mode, outer));
  const direct = form === "twin" ? undefined : b.located(b.arrow(lowerAs("direct")), origin);
  if (form === "direct") return { direct, twin: undefined };

  const mode = form === "both" || isFiberBody ? "twin" : "stand-in";
  const hoisted = outer.input.optimizes ? hoistTwin(node, mode, outer) : undefined;
  return { direct, twin: hoisted ?? b.located(b.functionExpression(lowerAs(mode)), origin) };
}

function lowerFullFn(node: ast.Block, scope: FunctionScope): js.Expression {
  const { direct = b.UNDEFINED, twin } = lowerBlockForms(node, scope, false);
  const count = node.parameters.length;
  if (twin !== undefined) {
    const canSuspend = scope.input.twins.levelOfFunction(scope.symbols.functionOf(node)) === Level.Suspends;
    return scope.callHelper("$twinFn", [b.literal(count), direct, twin, b.literal(canSuspend)]);
  }
  if (count < FN_CLASS_COUNT) return b.construct(scope.helper(`$Fn${count}`), [direct]);
  return scope.callHelper("$fn", [b.literal(count), direct]);
}

export function lowerBlock(node: ast.Block, scope: FunctionScope): js.Expression {
  const fn = lowerFullFn(node, scope);
  return node.arity === node.parameters.length ? fn : scope.callHelper("$withDefaults", [fn, b.literal(node.arity)]);
}
