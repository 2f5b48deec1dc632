// Lets other code reach module variables. A variable that an accessor captures
// lives on the heap, so those that nothing reaches stay plain locals.
import type * as js from "estree";
import type { Variable } from "../analyze/symbols.js";
import * as b from "./builders.js";
import type { FunctionScope } from "./context.js";
import { placeOf } from "./variables.js";

function variablesExposed(how: "live" | "settled", { symbols, input }: FunctionScope): Variable[] {
  const candidates = [...symbols.coreVariables.values(), ...symbols.moduleVariables.values()];
  return candidates.filter((variable) => input.exposureOf(variable) === how);
}

function accessors(variable: Variable, scope: FunctionScope): js.Property[] {
  const place = placeOf(variable, scope);
  const getter = b.property(variable.name, b.functionExpression({ params: [], body: [b.returning(place)] }), "get");
  // Only evaluated code assigns to a module's variables from outside.
  if (scope.input.metaOptions === undefined || !variable.isReassigned) return [getter];
  const value = b.id("$value");
  const setter = b.functionExpression({ params: [value], body: [b.statement(b.assign(place, value))] });
  return [getter, b.property(variable.name, setter, "set")];
}

/** For the start of a module's body. */
export function exposeVariables(scope: FunctionScope): js.Statement[] {
  const properties = variablesExposed("live", scope).flatMap((variable) => accessors(variable, scope));
  if (properties.length === 0) return [];
  return [b.statement(b.assign(b.member(b.id("$module"), "variables"), b.object(properties)))];
}

/** For each way out of a module's body. */
export function settleVariables(scope: FunctionScope): js.Statement[] {
  const properties = variablesExposed("settled", scope).map((variable) =>
    b.property(variable.name, placeOf(variable, scope)),
  );
  if (properties.length === 0) return [];
  return [b.statement(b.call(b.member(b.id("$module"), "settle"), [b.object(properties)]))];
}
