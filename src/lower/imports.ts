import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import type { FunctionScope } from "./context.js";
import { maySuspend, suspendOn, twinConditions } from "./dispatch.js";
import { moduleStem } from "./names.js";
import { define } from "./variables.js";

function runModule(node: ast.Import, scope: FunctionScope): js.Expression {
  const { name, kind } = scope.input.linkOf(node);
  const origin = scope.origin(node.path);
  if (kind === "broken") return scope.callHelper("$cannotImport", [b.literal(name), b.literal("compile")], origin);
  const args = kind === "linked" ? [b.literal(name), scope.module.dependency(name)] : [b.literal(name)];
  const direct = (): js.Expression => scope.callHelper("$import", args, origin);
  if (!maySuspend(node, scope)) return direct();
  const suspending = suspendOn(scope.callHelper("$importTwin", args), scope, origin);
  const conditions = twinConditions(node, scope);
  return conditions.length === 0 ? suspending : b.conditional(b.and(...conditions), suspending, direct());
}

/** Every module holds the core classes, but only publishes those that it assigns to. */
function isCoreClass({ name }: ast.Identifier, node: ast.Import, { symbols, input }: FunctionScope): boolean {
  return (
    symbols.coreVariables.has(name) && !input.importTargets.get(node)?.symbols.coreVariables.get(name)?.isReassigned
  );
}

/** An import copies the values that the variables have at that moment. */
export function lowerImport(node: ast.Import, scope: FunctionScope): js.Statement[] {
  const module = runModule(node, scope);
  if (node.variables.length === 0) return [b.statement(module)];
  const copyFrom = (source: js.Expression): js.Statement[] =>
    node.variables.map(({ imported, local }) => {
      const value = isCoreClass(imported, node, scope)
        ? b.after([source], scope.helper(imported.name))
        : b.call(b.member(source, "variable", scope.origin(local)), [b.literal(imported.name)]);
      return define(local, value, scope);
    });
  if (node.variables.length === 1) return copyFrom(module);
  const held = b.id(scope.module.uniqueName(moduleStem(scope.input.linkOf(node).name), "import"));
  return [b.declare("const", [held, module]), ...copyFrom(held)];
}
