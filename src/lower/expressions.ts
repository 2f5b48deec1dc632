import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import { lowerBlock } from "./blocks.js";
import * as b from "./builders.js";
import { deliver, lowerTo } from "./choices.js";
import { lowerConditional, lowerLogical } from "./conditions.js";
import { lowerInterpolation } from "./interpolation.js";
import { lowerHole, lowerList, lowerMap, lowerValue } from "./literals.js";
import { lowerInOrder } from "./operands.js";
import type { FunctionScope } from "./scope.js";
import { lowerSend } from "./sends.js";
import { lowerSuperSend } from "./super-sends.js";
import { assignTo, lowerRead } from "./variables.js";

/** With more steps than this, they share one variable, and each gets a block for its temporaries. */
const MAX_OPEN_STEPS = 8;

function lowerSteps({ bindings, result }: ast.Steps, scope: FunctionScope): js.Expression {
  scope.stepValues ??= new Map();
  const names = new Map<string, js.Identifier>();
  for (const binding of bindings) {
    let target = names.get(binding.name);
    if (bindings.length <= MAX_OPEN_STEPS) target = scope.hold(lowerExpression(binding.value, scope), "step");
    else {
      if (target === undefined) {
        target = scope.temporary("step");
        names.set(binding.name, target);
        scope.emit(b.declareOne("let", target));
      }
      const assigned = target;
      scope.emit(
        b.block(scope.nested(() => deliver(lowerExpression(binding.value, scope), assigned, scope.statements))),
      );
    }
    scope.stepValues.set(scope.symbols.variableOf(binding), target);
  }
  return lowerExpression(result, scope);
}

/** Evaluates an expression for its effects alone. */
export function lowerEffect(node: ast.Expression, scope: FunctionScope): void {
  deliver(lowerTo({ node, target: undefined }, scope), undefined, scope.statements);
}

/** Emits the statements that must come first, and gives the code for the rest. That code must run next, and once. */
export function lowerExpression(node: ast.Expression, scope: FunctionScope): js.Expression {
  switch (node.type) {
    case "Name":
    case "Field":
    case "StaticField":
      return lowerRead(node, scope);
    case "Send":
      return lowerSend(node, scope);
    case "Literal":
      return lowerValue(node.value);
    case "Hole":
      return lowerHole(node, scope);
    case "This":
      return scope.self();
    case "Assignment":
      return assignTo(node, lowerExpression(node.value, scope), scope);
    case "SuperSend":
      return lowerSuperSend(node, scope);
    case "Logical":
      return lowerLogical(node, scope);
    case "Conditional":
      return lowerConditional(node, scope);
    case "Block":
      return lowerBlock(node, scope);
    case "Interpolation":
      return lowerInterpolation(node, scope);
    case "List":
      return lowerList(node.elements, scope);
    case "Map":
      return lowerMap(node, scope);
    case "Steps":
      return lowerSteps(node, scope);
    case "Intrinsic":
      return scope.callHelper(node.name, lowerInOrder(node.arguments, scope), scope.origin(node));
    case "Implements":
      return scope.callHelper("$implements", [scope.self(), b.literal(scope.module.selector(node.signature))]);
    case "Pipe":
    case "Tuple":
    case "Assert":
      throw new Error(`A ${node.type} must be desugared before it is lowered.`);
  }
}
