import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import type { LoweringInput, ModuleContext } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerInOrder } from "./operands.js";
import type { FunctionScope } from "./scope.js";

/** With more elements than this, those that take statements are added one by one, so that few values are held. */
const MAX_HELD = 16;

export function lowerValue(value: ast.Literal["value"] | undefined): js.Expression {
  return value === null || value === undefined ? b.UNDEFINED : b.literal(value);
}

/** The array that holds the literals of short evaluated code. */
export const LITERALS = "$literals";
const MAX_LIFTED_BYTES = 200;

/** Short evaluated code is often a template with values filled in. Without them it repeats, and V8 need not see it again. */
export function liftsLiterals({ isEvaluated, source: { bytes } }: LoweringInput): boolean {
  return isEvaluated && bytes.length <= MAX_LIFTED_BYTES && !bytes.includes("\n");
}

export function lowerLiteral({ value }: ast.Literal, { module }: FunctionScope): js.Expression {
  const { literals } = module;
  if (literals === undefined || value === null || typeof value === "boolean") return lowerValue(value);
  return b.id(`$${literals.push(value)}$literal`);
}

export function fetchLiterals({ literals = [] }: ModuleContext): js.Statement[] {
  return literals.map((_, index) =>
    b.declareOne("const", b.id(`$${index + 1}$literal`), b.element(b.id(LITERALS), b.literal(index))),
  );
}

/** The statements for one of many steps, in a block if they declare anything. */
function emitApart(steps: js.Statement[], last: js.Expression, scope: FunctionScope): void {
  scope.emit(steps.length === 0 ? b.statement(last) : b.block([...steps, b.statement(last)]));
}

function lowerArray(elements: ast.Expression[], scope: FunctionScope): js.Expression {
  if (elements.length <= MAX_HELD) return b.array(lowerInOrder(elements, scope));
  const values: js.Expression[] = [];
  const steps = elements.map((element) => scope.nested(() => values.push(lowerExpression(element, scope))));
  const first = steps.findIndex(({ length }) => length > 0);
  if (first < 0) return b.array(values);
  const array = scope.hold(b.array(values.slice(0, first)), "items");
  for (let index = first; index < values.length; index++) {
    emitApart(steps[index] ?? [], b.call(b.member(array, "push"), values.slice(index, index + 1)), scope);
  }
  return array;
}

export function lowerList(elements: ast.Expression[], scope: FunctionScope): js.Expression {
  return b.construct(scope.helper("$List"), [lowerArray(elements, scope)]);
}

/** A key is checked before the next entry is evaluated, which only shows if a key can be invalid. */
export function lowerMap({ entries }: ast.MapLiteral, scope: FunctionScope): js.Expression {
  if (entries.every(({ key }) => key.type === "Literal")) {
    const keysAndValues = entries.flatMap(({ key, value }) => [key, value]);
    return scope.callHelper("$map", [lowerArray(keysAndValues, scope)]);
  }
  const map = scope.hold(scope.callHelper("$map", [b.array([])]), "map");
  for (const { key, value } of entries) {
    let entry: js.Expression[] = [];
    const steps = scope.nested(() => {
      entry = lowerInOrder([key, value], scope);
    });
    emitApart(steps, b.call(b.member(map, "addCore__2", scope.origin(value)), entry), scope);
  }
  return map;
}
