import type * as js from "estree";
import { ancestryOf } from "../analyze/ancestry.js";
import type { ClassInfo, FunctionInfo, ModuleSymbols } from "../analyze/symbols.js";
import * as b from "./builders.js";
import { shortHash, variableName } from "./names.js";
import type { FunctionScope } from "./scope.js";

/** The JavaScript class that holds a Wren class's instance methods, or its static ones. */
export function sideName({ variable }: ClassInfo, isStatic: boolean, symbols: ModuleSymbols): string {
  return `${variableName(variable, symbols)}$${isStatic ? "static" : "instance"}`;
}

/** The JavaScript class that holds the method that a function is, or is in. */
export function methodsClassName({ enclosingClass, method }: FunctionInfo, symbols: ModuleSymbols): string {
  return sideName(enclosingClass as ClassInfo, method?.isStatic ?? false, symbols);
}

/** A class statement that can run twice can inherit from itself, so its fields get their names when it runs. */
export function namesFieldsLate({ node, variable }: ClassInfo): boolean {
  return node.superclass !== undefined && variable.kind !== "module";
}

/** The variable that holds such a name. */
export function fieldKeyName(field: string): js.Identifier {
  return b.id(`${field}$key`);
}

/**
 * A field belongs to one class, and a subclass may use its name again. So a field of a subclass
 * carries the class's name, and that of the module too if an ancestor may be a namesake.
 */
export function fieldOf(
  self: js.Expression,
  field: string,
  owner: ClassInfo,
  scope: FunctionScope,
  origin?: b.Origin,
): js.MemberExpression {
  if (owner.node.superclass === undefined) return b.member(self, field, origin);
  if (namesFieldsLate(owner)) return b.element(self, fieldKeyName(field));
  const module = ancestryOf(owner, scope.symbols).isComplete ? "" : `$${shortHash(scope.input.source.module)}`;
  return b.member(self, `${field}$${owner.name}${module}`, origin);
}
