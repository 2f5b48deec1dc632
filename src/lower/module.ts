import type * as js from "estree";
import { MATH_SIGNATURES } from "../../runtime/core/names.js";
import * as b from "./builders.js";
import { FunctionScope, type LoweringInput, type Mode, ModuleContext } from "./context.js";
import { exposeVariables, settleVariables } from "./exposure.js";
import { findCells } from "./fast/hoisted-twins.js";
import { lowerStatements } from "./statements.js";
import { isHoisted } from "./variables.js";

/** A module as one JavaScript function, with what that function needs from around it. */
export interface LoweredModule {
  definition: js.FunctionDeclaration;
  helpers: string[];
  /** The variable that must hold each linked module's definition, by the module's name. */
  dependencies: ReadonlyMap<string, string>;
}

function declareEarly(scope: FunctionScope): js.Statement[] {
  const { coreVariables, moduleVariables } = scope.symbols;
  const variables: [js.Pattern, js.Expression?][] = [];
  for (const variable of coreVariables.values()) {
    if (variable.isReassigned) variables.push([b.id(scope.nameOf(variable)), scope.helper(variable.name)]);
  }
  for (const variable of moduleVariables.values()) {
    if (isHoisted(variable, scope)) variables.push([b.id(scope.nameOf(variable))]);
  }
  return variables.length === 0 ? [] : [b.declare("let", ...variables)];
}

function lowerBody(module: ModuleContext, mode: Mode): b.FunctionParts {
  const scope = new FunctionScope(module, module.input.symbols.root, mode);
  const statements = [...lowerStatements(scope.symbols.tree.body, scope), ...settleVariables(scope)];
  const sends =
    module.sent.size === 0 ? [] : [scope.callHelper("$sends", [b.literal([...module.sent.values()].join(" "))])];
  const math = MATH_SIGNATURES.some((text) => module.sent.has(text)) ? [scope.callHelper("$includeMath", [])] : [];
  const exact = module.input.isExact ? [scope.callHelper("$beExact", [])] : [];
  const body = [
    ...[...sends, ...math, ...exact].map(b.statement),
    ...scope.prologue(),
    ...declareEarly(scope),
    ...exposeVariables(scope),
    ...statements,
    ...module.hoisted.values(),
  ];
  return { params: [], body, generator: mode !== "direct" };
}

/** Evaluated code is not run at once: its definition gives a function, which any fiber may call. */
function lowerAsFn(module: ModuleContext): b.FunctionParts {
  module.helpers.add("$twinFn");
  const forms = [b.arrow(lowerBody(module, "direct")), b.functionExpression(lowerBody(module, "twin"))];
  return { params: [], body: [b.returning(b.call(b.id("$twinFn"), [b.literal(0), ...forms, b.literal(true)]))] };
}

export function lowerModule(input: LoweringInput): LoweredModule {
  const module = new ModuleContext(input, new Set(input.optimizes ? findCells(input) : []));
  const { name } = module.dependency(input.source.module);
  const isDirect = input.twins.formOf(input.symbols.root) === "direct";
  const parts = input.isEvaluated ? lowerAsFn(module) : lowerBody(module, isDirect ? "direct" : "stand-in");
  // A module that imports itself has its definition at hand.
  module.dependencies.delete(input.source.module);
  return {
    definition: b.functionDeclaration(name, { ...parts, params: [b.id("$module")] }),
    helpers: [...module.helpers].sort(),
    dependencies: module.dependencies,
  };
}
