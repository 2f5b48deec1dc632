import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { deliver, lowerTo } from "./choices.js";
import { lowerClass } from "./classes.js";
import { lowerCondition } from "./conditions.js";
import { lowerEffect, lowerExpression } from "./expressions.js";
import { isInitializer } from "./functions.js";
import { lowerImport } from "./imports.js";
import { emitReturn } from "./limits.js";
import { lowerFor, lowerWhile } from "./loops.js";
import type { FunctionScope } from "./scope.js";
import { define, storageOf } from "./variables.js";

/** V8 parses `else if` by recursion, so a longer chain becomes a flat series of tests. */
const MAX_ELSE_CHAIN = 64;
/** The same where the tests take statements, since each would then be indented further. */
const MAX_NESTED_TESTS = 3;
/** Past this many, a statement's temporaries go in a block, so that a generator need not keep them all. */
const MAX_OPEN_TEMPORARIES = 100;

/** The statements of a branch or a loop's body, for a JavaScript block of their own. */
export function lowerNested(node: ast.Statement, scope: FunctionScope): js.Statement[] {
  return scope.nested(() => lowerStatements(node.type === "BlockStatement" ? node.body : [node], scope));
}

interface Branch {
  steps: js.Statement[];
  test: js.Expression;
  body: js.Statement[];
  origin: b.Origin;
}

function lowerBranch({ condition, body }: ast.If["branches"][number], scope: FunctionScope): Branch {
  let test: js.Expression = b.UNDEFINED;
  const steps = scope.nested(() => {
    test = lowerCondition(condition, scope);
  });
  const origin = scope.origin(condition);
  for (const step of steps) if (!step.loc) b.located(step, origin);
  return { steps, test, body: lowerNested(body, scope), origin };
}

function lowerIf(node: ast.If, scope: FunctionScope): void {
  const branches = node.branches.map((branch) => lowerBranch(branch, scope));
  const last = node.otherwise ? lowerNested(node.otherwise, scope) : [];
  const join = (otherwise: js.Statement[], { steps, test, body, origin }: Branch): js.Statement[] => [
    ...steps,
    b.located(b.ifElse(test, body, otherwise), origin),
  ];
  const nestedTests = branches.filter(({ steps }, index) => index > 0 && steps.length > 0).length;
  if (branches.length <= MAX_ELSE_CHAIN && nestedTests <= MAX_NESTED_TESTS) {
    for (const statement of branches.reduceRight(join, last)) scope.emit(statement);
    return;
  }
  const label = b.id(scope.module.uniqueName("chain", "end"));
  const series = branches.flatMap((branch) => {
    if (branch.body.at(-1)?.type !== "ReturnStatement") branch.body.push({ type: "BreakStatement", label });
    return branch.steps.length > 0 ? b.block(join([], branch)) : join([], branch);
  });
  scope.emit({ type: "LabeledStatement", label, body: b.block([...series, ...last]) });
}

function lowerReturn({ value }: ast.Return, scope: FunctionScope): void {
  if (isInitializer(scope)) emitReturn(b.THIS, scope);
  else if (scope.fn.parent !== undefined || scope.input.isEvaluated) {
    emitReturn(value && lowerExpression(value, scope), scope);
  } else {
    if (value) lowerEffect(value, scope);
    scope.emit(b.returning());
  }
}

function lowerVar({ variable: name, value: node }: ast.VariableDeclaration, scope: FunctionScope): void {
  const variable = scope.symbols.variableOf(name);
  if (node === undefined) define(variable, undefined, scope);
  else if (scope.temporaryCount > MAX_OPEN_TEMPORARIES) define(variable, lowerApart(node, scope), scope);
  else if (variable.isCaptured || variable.isUsedEarly || storageOf(variable, scope) !== "plain") {
    define(variable, lowerExpression(node, scope), scope);
  } else {
    const target = b.id(scope.nameOf(variable));
    const value = lowerTo({ node, target, declareAs: variable.isReassigned ? "let" : "const" }, scope);
    if (value !== target) define(variable, value, scope);
  }
}

function lowerApart(node: ast.Expression, scope: FunctionScope): js.Expression {
  let value: js.Expression = b.UNDEFINED;
  const steps = scope.nested(() => {
    value = lowerExpression(node, scope);
  });
  if (steps.length === 0) return value;
  const result = scope.temporary("value");
  deliver(value, result, steps);
  scope.emit(b.declareOne("let", result));
  scope.emit(b.block(steps));
  return result;
}

function lowerStatement(node: ast.Statement, scope: FunctionScope): void {
  switch (node.type) {
    case "ExpressionStatement":
      lowerEffect(node.expression, scope);
      break;
    case "Var":
      lowerVar(node, scope);
      break;
    case "If":
      lowerIf(node, scope);
      break;
    case "Return":
      lowerReturn(node, scope);
      break;
    case "For":
      lowerFor(node, scope);
      break;
    case "While":
      lowerWhile(node, scope);
      break;
    case "Class":
      lowerClass(node, scope);
      break;
    case "Import":
      IMPORTING: lowerImport(node, scope);
      break;
    case "BlockStatement":
      scope.emit(b.block(lowerNested(node, scope)));
      break;
    case "Jump":
      scope.emit({ type: node.keyword === "break" ? "BreakStatement" : "ContinueStatement" });
      break;
  }
}

export function lowerStatements(nodes: ast.Statement[], scope: FunctionScope): void {
  const { statements } = scope;
  for (const node of nodes) {
    const first = statements.length;
    lowerStatement(node, scope);
    const origin = scope.origin({ start: node.start, end: node.start });
    for (let index = first; index < statements.length; index++) {
      const statement = statements[index] as js.Statement;
      if (!statement.loc) b.located(statement, origin);
    }
    const declares = node.type === "Var" || node.type === "Class" || node.type === "Import";
    if (scope.temporaryCount > MAX_OPEN_TEMPORARIES && !declares && statements.length > first + 1) {
      statements.push(b.block(statements.splice(first)));
    }
  }
}
