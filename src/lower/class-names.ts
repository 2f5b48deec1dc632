import { ancestryOf } from "../analyze/ancestry.js";
import type { ClassInfo, FunctionInfo, ModuleSymbols } from "../analyze/symbols.js";
import { shortHash, variableName } from "./names.js";

/** The JavaScript class that holds a Wren class's instance methods, or its static ones. */
export function sideName({ variable }: ClassInfo, isStatic: boolean, symbols: ModuleSymbols): string {
  return `${variableName(variable, symbols)}$${isStatic ? "static" : "instance"}`;
}

/** The JavaScript class that holds the method that a function is, or is in. */
export function methodsClassName({ enclosingClass, method }: FunctionInfo, symbols: ModuleSymbols): string {
  return sideName(enclosingClass as ClassInfo, method?.isStatic ?? false, symbols);
}

/** A class statement that can run twice can inherit from itself, so only JavaScript's private names are safe. */
export function hasPrivateFields({ node, variable }: ClassInfo): boolean {
  return node.superclass !== undefined && variable.kind !== "module";
}

/**
 * A field belongs to one class, and a subclass may use its name again. So a field of a subclass
 * carries the class's name, and that of the module too if an ancestor may be a namesake.
 */
export function fieldName(field: string, owner: ClassInfo, symbols: ModuleSymbols, moduleName: string): string {
  if (owner.node.superclass === undefined) return field;
  if (hasPrivateFields(owner)) return `#${field}`;
  return `${field}$${owner.name}${ancestryOf(owner, symbols).isComplete ? "" : `$${shortHash(moduleName)}`}`;
}
