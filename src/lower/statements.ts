import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { lowerClass } from "./classes.js";
import { lowerCondition } from "./conditions.js";
import type { FunctionScope } from "./context.js";
import { settleVariables } from "./exposure.js";
import { lowerExpression } from "./expressions.js";
import { isInitializer } from "./functions.js";
import { lowerImport } from "./imports.js";
import { lowerFor } from "./loops.js";
import { define } from "./variables.js";

/** V8 parses `else if` by recursion, so a longer chain becomes a flat series of tests. */
const MAX_ELSE_CHAIN = 64;

/** The statements of a branch or a loop's body, for a JavaScript block of their own. */
export function lowerNested(node: ast.Statement, scope: FunctionScope): js.Statement[] {
  return lowerStatements(node.type === "BlockStatement" ? node.body : [node], scope);
}

type Branch = js.IfStatement & { consequent: js.BlockStatement };

function lowerIf({ branches, otherwise }: ast.If, scope: FunctionScope): js.Statement {
  const lowered = branches.map(({ condition, body }) => {
    const test = lowerCondition(condition, scope);
    const consequent = b.block(lowerNested(body, scope));
    const branch: Branch = { type: "IfStatement", test, consequent, alternate: undefined, loc: null };
    return b.located(branch, scope.origin(condition));
  });
  const last = otherwise && b.block(lowerNested(otherwise, scope));
  if (branches.length <= MAX_ELSE_CHAIN) {
    return lowered.reduceRight<js.Statement | undefined>(
      (alternate, branch) => Object.assign(branch, { alternate }),
      last,
    ) as js.Statement;
  }
  const label = b.id(scope.module.uniqueName("chain", "end"));
  for (const { consequent } of lowered) consequent.body.push({ type: "BreakStatement", label });
  return { type: "LabeledStatement", label, body: b.block(last ? [...lowered, last] : lowered) };
}

function lowerReturn({ value }: ast.Return, scope: FunctionScope): js.Statement[] {
  if (isInitializer(scope)) return [b.returning(b.THIS)];
  const result = value && lowerExpression(value, scope);
  if (scope.fn.parent !== undefined || scope.input.isEvaluated) return [b.returning(result)];
  return [...(result ? [b.statement(result)] : []), ...settleVariables(scope), b.returning()];
}

function lowerStatement(node: ast.Statement, scope: FunctionScope): js.Statement[] {
  switch (node.type) {
    case "ExpressionStatement":
      return [b.statement(lowerExpression(node.expression, scope))];
    case "Var":
      return [define(node.variable, node.value && lowerExpression(node.value, scope), scope)];
    case "Class":
      return lowerClass(node, scope);
    case "Import":
      return lowerImport(node, scope);
    case "BlockStatement":
      return [b.block(lowerStatements(node.body, scope))];
    case "If":
      return [lowerIf(node, scope)];
    case "While": {
      const test = lowerCondition(node.condition, scope);
      return [{ type: "WhileStatement", test, body: b.block(lowerNested(node.body, scope)) }];
    }
    case "For":
      return [lowerFor(node, scope)];
    case "Jump":
      return [{ type: node.keyword === "break" ? "BreakStatement" : "ContinueStatement" }];
    case "Return":
      return lowerReturn(node, scope);
  }
}

export function lowerStatements(nodes: ast.Statement[], scope: FunctionScope): js.Statement[] {
  const statements: js.Statement[] = [];
  for (const node of nodes) {
    const origin = scope.origin({ start: node.start, end: node.start });
    for (const lowered of lowerStatement(node, scope)) statements.push(b.located(lowered, origin));
  }
  return statements;
}
