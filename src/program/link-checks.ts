import { CORE_NAMES } from "../../runtime/core/names.js";
import { withAdvice } from "../advice/advice.js";
import { adviseOnMissingModule, adviseOnMissingVariable } from "../advice/imports.js";
import { unconditionalImports } from "../analyze/always-reached.js";
import type { Diagnostic, Message } from "../diagnostics/diagnostic.js";
import { linking } from "../diagnostics/messages.js";
import { classesOfBuiltIn } from "../knowledge/library.js";
import type { Import } from "../syntax/ast.js";
import { withoutSilenced } from "../warnings/silencing.js";
import { warnings } from "../warnings/warning.js";
import { errorsOf, knownProgramOf } from "./diagnose.js";
import { importedName, type ModuleGraph } from "./graph.js";
import { needsNode } from "./module-names.js";
import type { Unit } from "./unit.js";

export type Target = "node" | "browser";

/** The modules and imports that every run of the entries reaches. */
function alwaysReached(graph: ModuleGraph, entries: Unit[]): Set<Unit | Import> {
  const units = new Set(entries);
  const imports: Import[] = [];
  for (const { source, symbols } of units) {
    for (const node of unconditionalImports(symbols?.tree.body ?? [])) {
      const target = graph.units.get(importedName(node, source.module));
      if (target !== undefined) units.add(target);
      imports.push(node);
    }
  }
  return new Set([...units, ...imports]);
}

/** `Meta.eval` can add a variable, and a program can catch this error, so it is never more than a warning. */
function checkVariables(node: Import, { reporter }: Unit, name: string, graph: ModuleGraph): Diagnostic[] {
  const variables = graph.units.get(name)?.symbols?.moduleVariables ?? new Set(classesOfBuiltIn(name));
  if (graph.builtIns.has("meta") || (graph.builtIns.has(name) && variables.size === 0)) return [];
  const unknown = node.variables.filter(
    ({ imported }) => !variables.has(imported.name) && !CORE_NAMES.includes(imported.name),
  );
  return unknown.map(({ imported }) => {
    const warning = reporter.describe("warning", imported, linking.missingVariable(imported.name, name));
    return withAdvice(warning, adviseOnMissingVariable(imported.name, name, knownProgramOf(graph)));
  });
}

function checkImport(node: Import, unit: Unit, graph: ModuleGraph, isCertain: boolean, target: Target): Diagnostic[] {
  const { source, reporter } = unit;
  const name = importedName(node, source.module);
  const describe = (message: Message): Diagnostic =>
    reporter.describe(isCertain ? "error" : "warning", node.path, message);
  const imported = graph.units.get(name);
  if (graph.builtIns.has(name)) {
    if (target === "browser" && needsNode(name)) return [describe(linking.needsNode(name))];
  } else if (imported === undefined) {
    const advice = adviseOnMissingModule(node, source, knownProgramOf(graph));
    return [withAdvice(describe(linking.missingModule(name)), advice)];
  } else if (imported.symbols === undefined) {
    return isCertain ? [] : [describe(linking.brokenModule(name))];
  }
  return checkVariables(node, unit, name, graph);
}

function asWarning(diagnostic: Diagnostic): Diagnostic {
  return {
    ...diagnostic,
    severity: "warning",
    headline: diagnostic.headline.replace(/( line \d+\]) Error/, "$1 Warning"),
  };
}

/**
 * All the problems of a program. A missing or broken module is an error only if it is always reached,
 * because libraries probe for optional modules with `Fiber.new { import "x" }.try()`.
 */
export function checkProgram(graph: ModuleGraph, target: Target, entries = graph.entries): Diagnostic[] {
  const certain = alwaysReached(graph, entries);
  return [...graph.units.values()].flatMap((unit) => {
    const found = [
      ...errorsOf(unit, graph).map((diagnostic) => (certain.has(unit) ? diagnostic : asWarning(diagnostic))),
      ...(unit.symbols?.imports ?? []).flatMap((node) => checkImport(node, unit, graph, certain.has(node), target)),
    ];
    const named = found.map((each) =>
      each.severity === "warning" ? { ...each, ...warnings.failingImport(each.message) } : each,
    );
    return withoutSilenced(named, unit.source);
  });
}
