import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import type { FunctionScope } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerStatements } from "./statements.js";
import { wrapParameters } from "./variables.js";

export function isInitializer({ fn }: FunctionScope): boolean {
  return fn.block === undefined && fn.method?.signature.kind === "initializer";
}

function lowerBody(body: ast.Body, scope: FunctionScope): js.Statement[] {
  const ending = isInitializer(scope) ? [b.returning(b.THIS)] : [];
  if (Array.isArray(body)) return [...lowerStatements(body, scope), ...ending];
  const value = lowerExpression(body, scope);
  return [b.located(isInitializer(scope) ? b.statement(value) : b.returning(value), scope.origin(body)), ...ending];
}

export function lowerParameters({ parameters }: ast.Method | ast.Block, scope: FunctionScope): js.Identifier[] {
  return parameters.map((parameter) => b.id(scope.nameOf(scope.symbols.variableOf(parameter))));
}

/** Lowers a method or a block, in the form that its scope says. */
export function lowerFunction(node: ast.Method | ast.Block, scope: FunctionScope): b.FunctionParts {
  const body = lowerBody(node.body ?? [], scope);
  return {
    params: lowerParameters(node, scope),
    body: [...scope.prologue(), ...wrapParameters(node.parameters, scope), ...body],
    generator: scope.mode !== "direct",
  };
}
