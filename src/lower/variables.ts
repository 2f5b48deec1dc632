// Most variables are JavaScript's own. The others live in a cell, or are copied to one for other code to read.
import type * as js from "estree";
import type { ClassInfo, FunctionInfo, Variable } from "../analyze/symbols.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { fieldOf } from "./class-names.js";
import type { Chunk } from "./context.js";
import { variableName } from "./names.js";
import type { FunctionScope } from "./scope.js";

/**
 * - "plain": a JavaScript variable.
 * - "published": the same, and each value is also stored in its cell. Hot code then still reads a register.
 * - "cell": only in its cell of the module.
 * - "boxed": a local in an object of its own, which a paused call and a closure can share.
 */
type Storage = "plain" | "published" | "cell" | "boxed";

export const MODULE = b.id("$module");

function isHandedToGenerator(variable: Variable, { children }: FunctionInfo, scope: FunctionScope): boolean {
  const users = children.filter(({ captures }) => captures.has(variable));
  return users.some((fn) => scope.factsOf(fn).yieldsInLoop(fn) || isHandedToGenerator(variable, fn, scope));
}

/** A function that is entered again has new variables, and a fiber's generator is handed copies. */
function isBoxed(variable: Variable, scope: FunctionScope): boolean {
  const { module } = scope;
  const { owner } = variable;
  if (!module.boxedLocals.has(variable)) {
    const facts = scope.factsOf(owner);
    const isEnteredAgain = owner.parent !== undefined && facts.mayPause(owner) && !facts.yieldsInLoop(owner);
    module.boxedLocals.set(variable, isEnteredAgain || isHandedToGenerator(variable, owner, scope));
  }
  return module.boxedLocals.get(variable) as boolean;
}

export function storageOf(variable: Variable, scope: FunctionScope): Storage {
  const { kind, isCaptured, isReassigned } = variable;
  if (kind === "local") return isCaptured && isReassigned && isBoxed(variable, scope) ? "boxed" : "plain";
  const { isLazy, isPublished } = scope.input;
  if (kind === "static field") return isLazy && variable.ownerClass?.variable.kind === "module" ? "cell" : "plain";
  if (kind === "core" && !isReassigned) return "plain";
  if (kind === "evaluated" || variable.isOpenToEvaluation) return "cell";
  if (isLazy && isCaptured) return isReassigned || variable.isUsedEarly ? "cell" : "published";
  if (!isPublished(variable)) return "plain";
  return isCaptured && isReassigned ? "cell" : "published";
}

function cellKeyOf(variable: Variable, { symbols }: Names): string {
  return variable.kind === "static field" ? variableName(variable, symbols) : variable.name;
}

function inCell(variable: Variable, scope: FunctionScope, origin?: b.Origin): js.MemberExpression {
  scope.home.chunk.cells.add(variable);
  return b.member(b.id(`${scope.nameOf(variable)}$cell`, origin), cellKeyOf(variable, scope));
}

type Names = Pick<FunctionScope, "symbols">;

function fetch(variable: Variable, suffix: string, method: string, names: Names): js.Statement {
  const value = b.call(b.member(MODULE, method), [b.literal(cellKeyOf(variable, names))]);
  return b.declareOne("const", b.id(variableName(variable, names.symbols) + suffix), value);
}

/** What a chunk must start with to reach the cells that it uses. */
export function fetchCells({ cells }: Chunk, names: Names): js.Statement[] {
  return [...cells].map((variable) => fetch(variable, "$cell", "cell", names));
}

export function fetchConstants({ constants }: Chunk, names: Names): js.Statement[] {
  return [...constants].map((variable) => fetch(variable, "", "read", names));
}

function placeOf(variable: Variable, scope: FunctionScope, origin: b.Origin): js.Identifier | js.MemberExpression {
  const storage = storageOf(variable, scope);
  if (storage === "cell") return inCell(variable, scope, origin);
  const { kind, isReassigned, isCaptured } = variable;
  if (kind === "core" && !isReassigned) return scope.helper(variable.name, origin);
  if (storage === "published" && isCaptured && scope.fn.parent) scope.home.chunk.constants.add(variable);
  const name = b.id(scope.nameOf(variable), origin);
  if (storage === "boxed") return b.member(name, "value");
  return variable.isUsedEarly || (isReassigned && (isCaptured || variable.isAssignedMidExpression))
    ? b.changing(name)
    : name;
}

export function lowerRead(node: ast.Name | ast.Field | ast.StaticField, scope: FunctionScope): js.Expression {
  if (node.type === "Field")
    return fieldOf(scope.self(), node.name, scope.fn.enclosingClass as ClassInfo, scope, scope.origin(node));
  const variable = scope.symbols.variableOf(node);
  if (variable.kind === "temporary") return scope.stepValues?.get(variable) as js.Expression;
  return placeOf(variable, scope, scope.origin(node));
}

export function assignTo({ target }: ast.Assignment, value: js.Expression, scope: FunctionScope): js.Expression {
  const assignment = b.assign(lowerRead(target, scope) as js.Identifier | js.MemberExpression, value);
  const variable = target.type === "Field" ? undefined : scope.symbols.variableOf(target);
  return variable && storageOf(variable, scope) === "published"
    ? b.assign(inCell(variable, scope), assignment)
    : assignment;
}

/** Whether a variable is declared at the top of its module, so that it reads as null until it is defined. */
export function isHoisted(variable: Variable, scope: FunctionScope): boolean {
  return variable.kind === "module" && variable.isUsedEarly && storageOf(variable, scope) !== "cell";
}

/** For the start of a function: moves each parameter that needs it into an object. */
export function boxParameters(parameters: ast.Parameter[], scope: FunctionScope): void {
  for (const parameter of parameters) {
    const variable = scope.symbols.variableOf(parameter);
    if (storageOf(variable, scope) !== "boxed") continue;
    const name = b.id(scope.nameOf(variable));
    scope.emit(b.statement(b.assign(name, b.object([b.property("value", name)]))));
  }
}

/** A variable that never changes is a `const`, which V8 folds into the functions that use it. */
export function define(variable: Variable, value: js.Expression | undefined, scope: FunctionScope): void {
  const storage = storageOf(variable, scope);
  if (storage === "cell") {
    scope.emit(b.statement(b.assign(inCell(variable, scope), value ?? b.UNDEFINED)));
    return;
  }
  const name = b.id(scope.nameOf(variable));
  if (storage === "boxed")
    scope.emit(b.declareOne("const", name, b.object([b.property("value", value ?? b.UNDEFINED)])));
  else if (isHoisted(variable, scope)) scope.emit(b.statement(b.assign(name, value ?? b.UNDEFINED)));
  else scope.emit(b.declareOne(variable.isReassigned || value === undefined ? "let" : "const", name, value));

  if (storage !== "published") return;
  const publish = variable.isReassigned
    ? b.assign(inCell(variable, scope), name)
    : b.call(b.member(MODULE, "define"), [b.literal(variable.name), name]);
  scope.emit(b.statement(publish));
}
