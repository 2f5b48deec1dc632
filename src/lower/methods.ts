import type * as js from "estree";
import { twinName } from "../../runtime/core/signatures.js";
import type * as ast from "../syntax/ast.js";
import { mangle } from "../syntax/mangle.js";
import { constructorOf } from "../syntax/signature.js";
import * as b from "./builders.js";
import { methodsClassName } from "./class-names.js";
import { FunctionScope, type Mode } from "./context.js";
import { lowerFunction, lowerParameters } from "./functions.js";

/** Marks code that a stack trace leaves out. */
function hiddenOrigin({ start }: ast.Method, { input }: FunctionScope): b.Origin {
  return new b.Origin(input.source, start, start, undefined);
}

function scopeOf(node: ast.Method, mode: Mode, outer: FunctionScope): FunctionScope {
  return new FunctionScope(outer.module, outer.symbols.functionOf(node), mode);
}

/** The direct form of a method that is compiled only as a twin. */
function runTwinDirectly(node: ast.Method, name: string, scope: FunctionScope): js.MethodDefinition {
  const params = lowerParameters(node, scope);
  // Not through `this`, which a `super` call would lead back to the override.
  const own = b.member(b.member(b.id(methodsClassName(scope.fn, scope.symbols)), "prototype"), twinName(name));
  const result = scope.callHelper("$finishDirectly", [b.call(b.member(own, "call"), [b.THIS, ...params])]);
  return b.method(b.id(name, hiddenOrigin(node, scope)), { params, body: [b.returning(result)] });
}

export function lowerMethod(node: ast.Method, outer: FunctionScope): js.MethodDefinition[] {
  const name = mangle(node.signature);
  // It keeps its name, which a hint for a missing method may list.
  if (!outer.input.mayRun(outer.symbols.functionOf(node))) return [b.method(b.id(name), { params: [], body: [] })];
  const lowerAs = (mode: Mode): js.MethodDefinition => {
    const scope = scopeOf(node, mode, outer);
    const key = b.id(mode === "direct" ? name : twinName(name), scope.origin({ start: node.start, end: node.start }));
    return b.method(key, lowerFunction(node, scope));
  };
  switch (outer.input.twins.formOf(outer.symbols.functionOf(node))) {
    case "direct":
      return [lowerAs("direct")];
    case "both":
      return [lowerAs("direct"), lowerAs("twin")];
    case "twin":
      return [runTwinDirectly(node, name, scopeOf(node, "direct", outer)), lowerAs("stand-in")];
  }
}

/** The static half of a constructor, which makes the instance and runs the initializer on it. */
export function lowerConstructor(node: ast.Method, outer: FunctionScope): js.MethodDefinition[] {
  const params = lowerParameters(node, outer);
  const forward = (name: string, initializer: string): js.MethodDefinition => {
    const instance = b.construct(b.member(b.THIS, "Instance"), []);
    const body = [b.returning(b.call(b.member(instance, initializer), params))];
    return b.method(b.id(name, hiddenOrigin(node, outer)), { params, body });
  };
  const name = mangle(constructorOf(node.signature));
  const initializer = mangle(node.signature);
  const hasTwin = outer.input.twins.formOf(outer.symbols.functionOf(node)) !== "direct";
  return [forward(name, initializer), ...(hasTwin ? [forward(twinName(name), twinName(initializer))] : [])];
}
