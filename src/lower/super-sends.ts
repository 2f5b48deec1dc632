import type * as js from "estree";
import { ancestryOf } from "../analyze/ancestry.js";
import type { ClassInfo } from "../analyze/symbols.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { methodsClassName } from "./class-names.js";
import { wordFor } from "./names.js";
import { lowerInOrder } from "./operands.js";
import { completeCall } from "./pausing/sites.js";
import type { FunctionScope } from "./scope.js";

function holderOf(node: ast.SuperSend, methods: js.Identifier, scope: FunctionScope): js.Expression | js.Super {
  if (node.startsIn === "own class") return b.member(methods, "prototype");
  // JavaScript's `super` only works inside its class, where a lazy method does not stand.
  return scope.seesThis && !scope.home.isLazy ? { type: "Super" } : b.member(methods, "$super");
}

function isCertainlyDefined({ signature, startsIn }: ast.SuperSend, { fn, symbols }: FunctionScope): boolean {
  if (startsIn === "own class") return true;
  const defines = ({ instanceSide }: ClassInfo): boolean => instanceSide.has(signature.text);
  return !fn.method?.isStatic && ancestryOf(fn.enclosingClass as ClassInfo, symbols).known.some(defines);
}

export function lowerSuperSend(node: ast.SuperSend, scope: FunctionScope): js.Expression {
  const name = scope.module.selector(node.signature);
  const origin = scope.origin(node, node.selector);
  const methods = b.id(methodsClassName(scope.fn, scope.symbols));
  const holder = holderOf(node, methods, scope);
  const isDefined = isCertainlyDefined(node, scope);
  const args = lowerInOrder(node.arguments, scope, isDefined ? 0 : node.arguments.length);
  // The stub for a missing method would name the receiver's class, where Wren names the superclass.
  if (!isDefined) scope.emit(b.statement(scope.callHelper("$checkSuper", [b.member(holder, name), methods], origin)));

  const call =
    holder.type === "Super"
      ? b.call(b.member(holder, name, origin), args)
      : b.call(b.member(b.member(holder, name), "call", origin), [scope.self(), ...args]);
  const handling = scope.facts.handlingOf(node);
  return completeCall({ call, handling, origin, word: wordFor(node), destination: scope.destinationOf(node) }, scope);
}
