import { Reporter } from "../diagnostics/diagnostic.js";
import { type DeclaredModule, emitDeclarations } from "../emit/declarations.js";
import { commentAbove } from "../syntax/doc-comments.js";
import { parseModule } from "../syntax/parse.js";
import { importedName, type ModuleGraph } from "./graph.js";
import type { Unit } from "./unit.js";

/** The TypeScript declarations of an entry. Sources are parsed again, since desugaring has changed their trees. */
export function declarationsOf(entry: Unit, graph: ModuleGraph, exported?: readonly string[]): string {
  const declared = new Map<Unit, DeclaredModule>();
  function declare(unit: Unit): DeclaredModule {
    const known = declared.get(unit);
    if (known !== undefined) return known;
    const { tree, comments } = parseModule(new Reporter(unit.source), { extensions: true });
    const module: DeclaredModule = {
      tree,
      commentOn: ({ start }) => commentAbove({ source: unit.source, comments }, start),
      isReassigned: (name) => unit.symbols?.moduleVariables.get(name)?.isReassigned ?? true,
      follow(node): DeclaredModule | undefined {
        const resolved = unit.symbols?.imports.find(({ start }) => start === node.start) ?? node;
        const target = graph.units.get(importedName(resolved, unit.source.module));
        return target?.symbols && declare(target);
      },
    };
    declared.set(unit, module);
    return module;
  }
  const variables = [...(entry.symbols?.moduleVariables.keys() ?? [])];
  return emitDeclarations(
    declare(entry),
    variables.filter((name) => exported?.includes(name) ?? true),
  );
}
