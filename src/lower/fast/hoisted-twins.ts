// Moves the generator function of a block to the top of its module. V8 gives each
// generator closure a prototype of its own, which makes starting one some 15 times slower.
// Sound because what is passed in never changes: a variable that does is kept in a cell, and the cell is passed.
import type * as js from "estree";
import type { FunctionInfo, Variable } from "../../analyze/symbols.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { hasPrivateFields } from "../class-names.js";
import { FunctionScope, type LoweringInput, type Mode } from "../context.js";
import { lowerFunction, lowerParameters } from "../functions.js";

function isVisibleAtTop({ kind, ownerClass }: Variable): boolean {
  return kind !== "local" && (ownerClass === undefined || ownerClass.variable.kind !== "local");
}

function passedTo({ captures }: FunctionInfo): Variable[] {
  return [...captures].filter((variable) => !isVisibleAtTop(variable));
}

function canHoist(fn: FunctionInfo): boolean {
  const { usesSuper, usesThis, enclosingClass } = fn;
  const needsItsClass = usesSuper || (usesThis && enclosingClass !== undefined && hasPrivateFields(enclosingClass));
  return !needsItsClass && passedTo(fn).every(({ kind, isReassigned }) => kind === "local" || !isReassigned);
}

/** The variables to keep in a cell, `{ value }`, which their function shares with a hoisted generator. */
export function findCells({ symbols, twins }: LoweringInput): Variable[] {
  const hoisted = [...symbols.functions.values()].filter(
    (fn) => fn.block && twins.formOf(fn) !== "direct" && canHoist(fn),
  );
  return hoisted.flatMap(passedTo).filter(({ isReassigned }) => isReassigned);
}

/** Gives a function that starts the hoisted generator, or nothing if the block must stay where it is. */
export function hoistTwin(node: ast.Block, mode: Mode, outer: FunctionScope): js.Expression | undefined {
  const { module, symbols } = outer;
  const fn = symbols.functionOf(node);
  if (!canHoist(fn)) return undefined;

  const captured = passedTo(fn).map((variable) => b.id(outer.nameOf(variable)));
  let hoisted = module.hoisted.get(node);
  if (hoisted === undefined) {
    const parts = lowerFunction(node, new FunctionScope(module, fn, mode));
    const params = [...(fn.usesThis ? [b.id("$this")] : []), ...captured, ...parts.params];
    hoisted = b.functionDeclaration(module.uniqueName("block", "twin"), { ...parts, params });
    module.hoisted.set(node, hoisted);
  }
  const context = [...(fn.usesThis ? [outer.self()] : []), ...captured];
  if (context.length === 0) return hoisted.id;
  const params = lowerParameters(node, outer);
  return b.arrow({ params, body: [b.returning(b.call(hoisted.id, [...context, ...params]))] });
}
