import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import type { ModuleContext } from "./context.js";
import { lowerExpression } from "./expressions.js";
import { lowerInOrder } from "./operands.js";
import type { FunctionScope } from "./scope.js";

/** With more elements than this, those that take statements are added one by one, so that few values are held. */
const MAX_HELD = 16;

export function lowerValue(value: ast.Literal["value"] | undefined): js.Expression {
  return value === null || value === undefined ? b.UNDEFINED : b.literal(value);
}

/** The array that holds the values for the holes in evaluated code. */
export const HOLES = "$holes";

export function lowerHole({ index }: ast.Hole, { module }: FunctionScope): js.Expression {
  module.holeCount = Math.max(module.holeCount, index + 1);
  return b.id(`$${index}$hole`);
}

export function fetchHoles({ holeCount }: ModuleContext): js.Statement[] {
  return Array.from({ length: holeCount }, (_, index) =>
    b.declareOne("const", b.id(`$${index}$hole`), b.element(b.id(HOLES), b.literal(index))),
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
