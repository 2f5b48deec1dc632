import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { checkEnd, checkEntry, emitReturn } from "./limits.js";
import { meritsShortCopy } from "./pausing/expected-numbers.js";
import { forgetSpentLocals } from "./pausing/generators.js";
import { makePausable } from "./pausing/pausable.js";
import { type FunctionScope, SELF_COPY } from "./scope.js";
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

function allowPauses(
  parts: b.FunctionParts,
  self: js.Expression,
  origin: b.Origin,
  scope: FunctionScope,
): b.FunctionParts {
  if (scope.pauseSites.size === 0) return parts;
  if (scope.isGenerator) return forgetSpentLocals(parts, scope);
  const isCalledThrough = isInitializer(scope) || (scope.fn.block === undefined && scope.fn.traceName === "toString");
  return makePausable({ parts, self, isCalledThrough, origin }, scope);
}

/** One that nothing can call stays empty. */
export function lowerFunction(
  node: ast.Method | ast.Block,
  self: js.Expression,
  origin: b.Origin,
  scope: FunctionScope,
): b.FunctionParts {
  if (!scope.facts.mayRun(scope.fn)) return { params: [], body: [] };
  scope.hasShortCopy = meritsShortCopy(scope);
  checkEntry(origin, scope);
  boxParameters(node.parameters, scope);
  lowerStatements(statementsOf(node.body ?? [], scope), scope);
  if (isInitializer(scope)) emitReturn(b.THIS, scope);
  else checkEnd(scope);
  const { params, body } = allowPauses(
    { params: lowerParameters(node, scope), body: scope.statements },
    self,
    origin,
    scope,
  );
  const copiesSelf = scope.usesSelfCopy && scope.fn.block === undefined;
  return { params, body: copiesSelf ? [b.declareOne("const", SELF_COPY, b.THIS), ...body] : body };
}
