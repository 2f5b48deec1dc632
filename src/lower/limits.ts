// The checks for a VM's limits, whose other half is in runtime/limits/. Without limits, these write nothing.
import type * as js from "estree";
import * as b from "./builders.js";
import type { FunctionScope } from "./scope.js";

function fuelCheck(origin: b.Origin, scope: FunctionScope): js.Statement {
  const isOut = b.binary(b.update("--", b.member(scope.helper("$fuel"), "left")), "<", b.literal(0));
  return b.located(b.when(isOut, b.statement(scope.callHelper("$refuel", [], origin))), origin);
}

/** For the start of each turn of a loop. */
export function burnFuel(origin: b.Origin, scope: FunctionScope): js.Statement[] {
  return scope.input.checks.checksTime ? [fuelCheck(origin, scope)] : [];
}

/** For a list that is made in place, and not by a native method that charges for it. */
export function charged(list: js.Expression, origin: b.Origin, scope: FunctionScope): js.Expression {
  return scope.input.checks.checksTime ? scope.callHelper("$charged", [list], origin) : list;
}

/** A function that cannot pause is in no recursion. */
function countsDepth({ input, facts, fn }: FunctionScope): boolean {
  return input.checks.checksDepth ? fn.parent !== undefined && facts.mayPause(fn) : false;
}

/** A function that calls nothing ends by itself. Any other may take for ever, even with no loop or recursion. */
export function checkEntry(origin: b.Origin, scope: FunctionScope): void {
  if (scope.facts.makesCalls(scope.fn)) for (const check of burnFuel(origin, scope)) scope.emit(check);
  if (countsDepth(scope)) scope.emit(b.located(b.statement(scope.callHelper("$enterCall", [], origin)), origin));
}

export function emitReturn(value: js.Expression | undefined, scope: FunctionScope): void {
  scope.emit(b.returning(countsDepth(scope) ? scope.callHelper("$leaveCall", value ? [value] : []) : value));
}

/** For a body that may run off its end. */
export function checkEnd(scope: FunctionScope): void {
  if (countsDepth(scope) && scope.statements.at(-1)?.type !== "ReturnStatement") emitReturn(undefined, scope);
}
