// Signs that code which looks wrong is meant.

import type { FunctionInfo } from "../analyze/symbols.js";
import type { KnownModule, KnownProgram } from "../knowledge/known-program.js";
import { type Site, sitesOf } from "../knowledge/sites.js";
import type { Statement } from "../syntax/ast.js";

const MAX_TRIED_STATEMENTS = 5;
/** These just run their block, or keep it. */
const ORDINARY_TAKERS = /^(each|map|where|all|any|count|reduce|sort)$/;

/** Whether a function is a short block, or is in one, that is given to something which may try it. */
function mayBeTried({ block, parent }: FunctionInfo, module: KnownModule): boolean {
  if (block === undefined || parent === undefined) return false;
  if (Array.isArray(block.body) && block.body.length > MAX_TRIED_STATEMENTS) return false;
  const taker = parent.sites.find((site) => site.type === "Send" && site.arguments.includes(block));
  if (taker?.type !== "Send") return false;
  const isOrdinary =
    ORDINARY_TAKERS.test(taker.signature.name) || module.symbols?.literalBlockOf(taker, "Fn") === block;
  return !isOrdinary || mayBeTried(parent, module);
}

/** Tests and examples make a send fail on purpose, in a module that catches aborts. */
export function expectsFailure({ fn, module }: Site): boolean {
  return (
    mayBeTried(fn, module) && sitesOf(module).some(({ node }) => /^try$|.abort|abort.|throw/i.test(node.signature.name))
  );
}

/** A package is its author's to mend. */
export function isDependency(module: KnownModule, { entries }: KnownProgram): boolean {
  return /(^|[/\\])(wren|node)_modules[/\\]/.test(module.source.file) && !entries.includes(module);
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
