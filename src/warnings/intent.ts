// Signs that code which looks wrong is meant.

import type { KnownModule } from "../advice/facts/known-program.js";
import { type Site, sitesOf } from "../advice/facts/sites.js";
import type { FunctionInfo } from "../analyze/symbols.js";
import type { Statement } from "../syntax/ast.js";

/** Tests and examples make a send fail on purpose, in a fiber that they try. */
export function expectsFailure({ fn, module }: Site): boolean {
  const isFiberBody = ({ block, parent }: FunctionInfo): boolean =>
    parent?.sites.some((site) => site.type === "Send" && module.symbols?.literalBlockOf(site, "Fiber") === block) ===
    true;
  if (fn.block === undefined || !isFiberBody(fn)) return false;
  const { body } = fn.block;
  const isShort = !Array.isArray(body) || body.length <= 5;
  return isShort && sitesOf(module).some(({ node }) => /^try$|abort.|throw/i.test(node.signature.name));
}

/** A library may end by setting up its own classes. */
function isDeclaration(node: Statement): boolean {
  if (node.type !== "ExpressionStatement")
    return node.type === "Class" || node.type === "Var" || node.type === "Import";
  const { expression } = node;
  return (
    expression.type === "Send" && (expression.signature.kind === "setter" || /^init|_$/.test(expression.signature.name))
  );
}

/** Whether a module does something when it is run, unlike a library, which is for programs that we cannot see. */
export function isScript({ symbols }: KnownModule): boolean {
  return symbols?.tree.body.every(isDeclaration) === false;
}
