import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import { mangle } from "../syntax/mangle.js";
import { lowerBlock } from "./blocks.js";
import * as b from "./builders.js";
import { lowerConditional, lowerLogical } from "./conditions.js";
import type { FunctionScope } from "./context.js";
import { lowerInterpolation, lowerList, lowerMap, lowerValue } from "./literals.js";
import { lowerSend } from "./sends.js";
import { lowerSuperSend } from "./super-sends.js";
import { lowerPlace } from "./variables.js";

function lowerSteps({ bindings, result }: ast.Steps, scope: FunctionScope): js.Expression {
  return scope.withTemporaries(() => {
    const temporaries = new Map<string, js.Identifier>();
    const steps = bindings.map((binding) => {
      const value = lowerExpression(binding.value, scope);
      const temporary = temporaries.get(binding.name) ?? scope.temporary();
      temporaries.set(binding.name, temporary);
      scope.stepTemporaries.set(scope.symbols.variableOf(binding), temporary);
      return b.assign(temporary, value);
    });
    return b.after(steps, lowerExpression(result, scope));
  });
}

function lowerIntrinsic(node: ast.Intrinsic, scope: FunctionScope): js.Expression {
  const args = node.arguments.map((argument) => lowerExpression(argument, scope));
  return scope.callHelper(node.name, args, scope.origin(node));
}

export function lowerExpression(node: ast.Expression, scope: FunctionScope): js.Expression {
  switch (node.type) {
    case "Literal":
      return lowerValue(node.value);
    case "Name":
    case "Field":
    case "StaticField":
      return lowerPlace(node, scope);
    case "This":
      return scope.self();
    case "Assignment":
      return b.assign(lowerPlace(node.target, scope), lowerExpression(node.value, scope));
    case "Send":
      return lowerSend(node, scope);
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
      return lowerIntrinsic(node, scope);
    case "Implements":
      return scope.callHelper("$implements", [scope.self(), b.literal(mangle(node.signature))]);
    case "Pipe":
    case "Tuple":
    case "Assert":
      throw new Error(`A ${node.type} must be desugared before it is lowered.`);
  }
}
