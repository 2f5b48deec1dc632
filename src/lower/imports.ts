import type * as js from "estree";
import { Handling } from "../analyze/pauses.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { deliver } from "./choices.js";
import type { ImportLink } from "./context.js";
import { lowerJsImport } from "./javascript.js";
import { isSimple } from "./operands.js";
import { completeCall } from "./pausing/sites.js";
import type { FunctionScope } from "./scope.js";
import { define } from "./variables.js";

function runModule(node: ast.Import, { name, kind }: ImportLink, scope: FunctionScope): js.Expression {
  const origin = scope.origin(node.path);
  if (kind === "broken") return scope.callHelper("$cannotImport", [b.literal(name), b.literal("compile")], origin);
  const args = kind === "linked" ? [b.literal(name), scope.module.dependency(name)] : [b.literal(name)];
  const handling = scope.facts.handlingOf(node);
  const call = scope.callHelper(handling === Handling.Pause ? "$importOrPause" : "$import", args, origin);
  const destination = node.variables.length === 0 ? { target: undefined } : undefined;
  return completeCall({ call, handling, origin, word: "imported", destination }, scope);
}

/** An import copies the values that the variables have at that moment. */
export function lowerImport(node: ast.Import, scope: FunctionScope): void {
  const link = scope.input.linkOf(node);
  if (link.isJavaScript) {
    lowerJsImport(node, link, scope);
    return;
  }
  // Every module holds the core classes, but only publishes those that it assigns to.
  const isCoreClass = ({ name }: ast.Identifier): boolean =>
    scope.symbols.coreVariables.has(name) && !link.reassigns(name);
  let module = runModule(node, link, scope);
  const [first, second] = node.variables;
  if (first === undefined) deliver(module, undefined, scope.statements);
  else if (!isSimple(module) && (second || isCoreClass(first.imported))) module = scope.hold(module, "imported");

  for (const { imported, local } of node.variables) {
    const value = isCoreClass(imported)
      ? scope.helper(imported.name)
      : b.call(b.member(module, "variable", scope.origin(local)), [b.literal(imported.name)]);
    define(scope.symbols.variableOf(local), value, scope);
  }
}
