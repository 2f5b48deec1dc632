import type * as js from "estree";
import type { ClassInfo, Variable } from "../analyze/symbols.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { fieldName } from "./class-names.js";
import type { FunctionScope } from "./context.js";

type Place = js.Identifier | js.MemberExpression;

export function placeOf(variable: Variable, scope: FunctionScope, origin?: b.Origin): Place {
  if (variable.kind === "temporary") return scope.stepTemporaries.get(variable) as js.Identifier;
  if (variable.kind === "evaluated") return b.member(b.member(b.id("$module"), "variables"), variable.name, origin);
  if (variable.kind === "core") scope.helper(variable.name);
  const name = b.id(scope.nameOf(variable), origin);
  return variable.isCaptured && scope.module.cells.has(variable) ? b.member(name, "value") : name;
}

function newCell(value: js.Expression = b.UNDEFINED): js.Expression {
  return b.object([b.property("value", value)]);
}

/** For the start of a function: moves into its cell each parameter that needs one. */
export function wrapParameters(parameters: ast.Parameter[], scope: FunctionScope): js.Statement[] {
  const variables = parameters.map((parameter) => scope.symbols.variableOf(parameter));
  const names = variables
    .filter((variable) => scope.module.cells.has(variable))
    .map((cell) => b.id(scope.nameOf(cell)));
  return names.map((name) => b.statement(b.assign(name, newCell(name))));
}

export function lowerPlace(node: ast.Name | ast.Field | ast.StaticField, scope: FunctionScope): Place {
  if (node.type !== "Field") return placeOf(scope.symbols.variableOf(node), scope, scope.origin(node));
  const name = fieldName(node.name, scope.fn.enclosingClass as ClassInfo, scope.symbols, scope.input.source.module);
  return b.member(scope.self(), name, scope.origin(node));
}

/** Whether a variable is declared at the top of its module, so that it reads as null until it is defined. */
export function isHoisted(variable: Variable, scope: FunctionScope): boolean {
  return variable.kind === "module" && (variable.isUsedEarly || scope.input.exposureOf(variable) === "settled");
}

/** A variable that never changes is a `const`, which V8 folds into the functions that use it. */
export function define(node: ast.Identifier, value: js.Expression | undefined, scope: FunctionScope): js.Statement {
  const variable = scope.symbols.variableOf(node);
  if (scope.module.cells.has(variable)) return b.declare("const", [b.id(scope.nameOf(variable)), newCell(value)]);
  const place = placeOf(variable, scope, scope.origin(node));
  if (place.type !== "Identifier" || isHoisted(variable, scope)) {
    return b.statement(b.assign(place, value ?? b.UNDEFINED));
  }
  return b.declare(variable.isReassigned || value === undefined ? "let" : "const", [place, value]);
}
