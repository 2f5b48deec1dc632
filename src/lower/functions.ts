import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { makePausable } from "./pausing/pausable.js";
import type { FunctionScope } from "./scope.js";
import { lowerStatements } from "./statements.js";
import { boxParameters } from "./variables.js";

export function isInitializer({ fn }: FunctionScope): boolean {
  return fn.block === undefined && fn.method?.signature.kind === "initializer";
}

function statementsOf(body: ast.Body, scope: FunctionScope): ast.Statement[] {
  if (Array.isArray(body)) return body;
  const { start, end } = body;
  return [
    isInitializer(scope)
      ? { type: "ExpressionStatement", expression: body, start, end }
      : { type: "Return", value: body, start, end },
  ];
}

export function lowerParameters({ parameters }: ast.Method | ast.Block, scope: FunctionScope): js.Identifier[] {
  return parameters.map((parameter) => b.id(scope.nameOf(scope.symbols.variableOf(parameter))));
}

/** The locals of outer functions that it uses. Those from around its class are in sight of its rest anyway. */
export function capturedLocals(scope: FunctionScope): string[] {
  const { captures, enclosingClass } = scope.fn;
  const locals = [...captures].filter(({ kind, owner }) => kind === "local" && owner.enclosingClass === enclosingClass);
  return locals.map((variable) => scope.nameOf(variable));
}

/** One that nothing can call stays empty. A method keeps its name, which a hint for a missing method may list. */
export function lowerFunction(
  node: ast.Method | ast.Block,
  stem: string,
  origin: b.Origin,
  scope: FunctionScope,
): b.FunctionParts {
  if (!scope.facts.mayRun(scope.fn)) return { params: [], body: [] };
  boxParameters(node.parameters, scope);
  lowerStatements(statementsOf(node.body ?? [], scope), scope);
  if (isInitializer(scope)) scope.emit(b.returning(b.THIS));
  const parts = { params: lowerParameters(node, scope), body: scope.statements };
  if (!scope.hasPauseSites && !scope.facts.mayRecurse(scope.fn)) return parts;
  return makePausable({ parts, captures: capturedLocals(scope), stem, origin }, scope);
}
