import { CORE_NAMES } from "../../runtime/core/names.js";
import { nearSpellings } from "../../runtime/trace/spelling.js";
import { unconditionalImports } from "../analyze/always-reached.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { linking } from "../diagnostics/messages.js";
import type { Import } from "../syntax/ast.js";
import { importedName, type ModuleGraph } from "./graph.js";
import { BUILT_IN_MODULES, isPathName, needsNode } from "./module-names.js";
import type { Unit } from "./unit.js";

export type Target = "node" | "browser";

/** The modules and imports that every run of the entries reaches. */
function alwaysReached(graph: ModuleGraph): Set<Unit | Import> {
  const units = new Set(graph.entries);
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

function hintForMissing(name: string): string {
  if (isPathName(name)) return `There is no file ${name}.wren.`;
  const [builtIn] = nearSpellings(name, BUILT_IN_MODULES);
  return builtIn ? `Did you mean "${builtIn}"?` : `It is not in wren_modules. For a file nearby, write "./${name}".`;
}

function checkImport(
  node: Import,
  { source, reporter }: Unit,
  graph: ModuleGraph,
  isCertain: boolean,
  target: Target,
): Diagnostic[] {
  const name = importedName(node, source.module);
  const severity = isCertain ? "error" : "warning";
  if (graph.builtIns.has(name)) {
    return target === "browser" && needsNode(name)
      ? [reporter.describe(severity, node.path, linking.needsNode(name))]
      : [];
  }
  const imported = graph.units.get(name);
  if (imported === undefined)
    return [reporter.describe(severity, node.path, linking.missingModule(name, hintForMissing(name)))];
  const variables = imported.symbols?.moduleVariables;
  if (variables === undefined)
    return isCertain ? [] : [reporter.describe(severity, node.path, linking.brokenModule(name))];

  // `Meta.eval` can add a variable, and a program can catch this error, so it is never more than a warning.
  const unknown = node.variables.filter(
    ({ imported }) => !variables.has(imported.name) && !CORE_NAMES.includes(imported.name),
  );
  return (graph.builtIns.has("meta") ? [] : unknown).map(({ imported }) => {
    const [nearest] = nearSpellings(imported.name, variables.keys());
    return reporter.describe("warning", imported, linking.missingVariable(imported.name, name, nearest));
  });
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
export function checkProgram(graph: ModuleGraph, target: Target): Diagnostic[] {
  const certain = alwaysReached(graph);
  return [...graph.units.values()].flatMap((unit) => [
    ...unit.reporter.diagnostics.map((diagnostic) => (certain.has(unit) ? diagnostic : asWarning(diagnostic))),
    ...(unit.symbols?.imports ?? []).flatMap((node) => checkImport(node, unit, graph, certain.has(node), target)),
  ]);
}
