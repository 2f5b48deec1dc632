import type * as js from "estree";
import { ancestryOf } from "../analyze/ancestry.js";
import type { ClassInfo } from "../analyze/symbols.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { methodsClassName } from "./class-names.js";
import type { FunctionScope } from "./context.js";
import { type Dispatch, dispatch, maySuspend } from "./dispatch.js";
import { lowerExpression } from "./expressions.js";
import { withOperands } from "./operands.js";

function holderOf(
  node: ast.SuperSend,
  methods: js.Identifier,
  scope: FunctionScope,
): Pick<Dispatch, "holder" | "self"> {
  if (node.startsIn === "own class") return { holder: b.member(methods, "prototype"), self: scope.self() };
  if (scope.hasLexicalThis) return { holder: { type: "Super" } };
  return { holder: scope.callHelper("$superOf", [methods]), self: scope.self() };
}

function isCertainlyDefined({ signature, startsIn }: ast.SuperSend, { fn, symbols }: FunctionScope): boolean {
  if (startsIn === "own class") return true;
  const defines = ({ node }: ClassInfo): boolean =>
    node.methods.some((method) => !method.isStatic && method.signature.text === signature.text);
  return !fn.method?.isStatic && ancestryOf(fn.enclosingClass as ClassInfo, symbols).known.some(defines);
}

export function lowerSuperSend(node: ast.SuperSend, scope: FunctionScope): js.Expression {
  const name = scope.selector(node.signature);
  const origin = scope.origin(node, node.selector);
  const methods = b.id(methodsClassName(scope.fn, scope.symbols));
  const found = holderOf(node, methods, scope);
  const invoke = (args: js.Expression[]): js.Expression =>
    dispatch({ site: node, name, origin, args, ...found }, scope);
  const isDefined = isCertainlyDefined(node, scope);
  if (isDefined && !maySuspend(node, scope))
    return invoke(node.arguments.map((value) => lowerExpression(value, scope)));

  // The stub for a missing method would name the receiver's class, where Wren names the superclass.
  const checks = isDefined ? [] : [scope.callHelper("$checkSuper", [b.member(found.holder, name), methods], origin)];
  return withOperands(node.arguments, scope, (operands) => b.after(checks, invoke(operands.map(({ value }) => value))));
}
