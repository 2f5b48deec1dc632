// What the flags say about a program that its imports do not: what evaluated code and JavaScript will ask for.
import { resolve } from "node:path";
import { nearSpellings } from "../../../runtime/trace/spelling.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { toSlashes } from "../../integrations/disk.js";
import type { SourceFiles } from "../../integrations/source-files.js";
import { errorsOf } from "../../program/diagnose.js";
import type { ModuleGraph } from "../../program/graph.js";
import type { Unit } from "../../program/unit.js";
import { CommandError, EXIT_USAGE } from "../exit-codes.js";
import { readInput } from "../inputs.js";

/** Adds each file under the name that an import in the first entry would give it, and gives their errors. */
export function includeFiles(paths: string[], graph: ModuleGraph, sources: SourceFiles): Diagnostic[] {
  const [{ source }] = [...graph.wrapped.values(), ...graph.entries] as [Unit];
  const entry = { name: source.module, path: sources.pathOf(source) };
  return paths.flatMap((given) => {
    const path = resolve(given);
    const isInPackage = /\/(wren|node)_modules\//.test(toSlashes(path));
    const name = isInPackage ? sources.finder.nameOf(path, entry) : sources.finder.pathNameOf(path, entry);
    graph.include(readInput(sources, given, name));
    return errorsOf(graph.units.get(name) as Unit, graph);
  });
}

export function checkExports(names: string[], { entries }: ModuleGraph): void {
  const variables = entries.flatMap(({ symbols }) => [...(symbols?.moduleVariables.keys() ?? [])]);
  const unknown = names.find((name) => !variables.includes(name));
  if (unknown === undefined) return;
  const [nearest] = nearSpellings(unknown, variables);
  const files = entries.map(({ source }) => source.file).join(" or ");
  const hint = nearest === undefined ? "" : ` Did you mean '${nearest}'?`;
  throw new CommandError(
    `--exports names '${unknown}', which is no top-level variable of ${files}.${hint}`,
    EXIT_USAGE,
  );
}
