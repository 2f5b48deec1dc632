// `check` is given files, of which most are only parts of programs. A graph for each would take quadratic time.
import { dirname, resolve } from "node:path";
import type { FinderOptions } from "../integrations/module-finder.js";
import { SourceFiles } from "../integrations/source-files.js";
import { compileOrReuse } from "../integrations/unit-cache.js";
import { importedName, ModuleGraph } from "../program/graph.js";
import type { LanguageOptions } from "../program/options.js";
import type { Unit } from "../program/unit.js";
import { readInput } from "./inputs.js";

export interface CheckedProgram {
  graph: ModuleGraph;
  /** Its modules that were named to be checked. */
  named: Unit[];
}

/**
 * A file that no other leads to is a program of its own, with its own packages.
 * The graphs share their modules, so each is only good until the next is asked for.
 */
export function* checkedPrograms(
  paths: string[],
  { host, target, extensions, assert }: LanguageOptions & Pick<FinderOptions, "host" | "target">,
): Generator<CheckedProgram> {
  const options = { extensions, assert };
  const imported = new Set<string | undefined>();
  const candidates = paths.map((path) => {
    const files = new SourceFiles(dirname(path), { host, target, mayNotBeEntry: true });
    const entry = readInput(files, path);
    for (const node of compileOrReuse(entry, options).symbols?.imports ?? []) {
      imported.add(files.finder.locate(importedName(node, entry.source.module)));
    }
    return { path: resolve(path), files, entry };
  });

  const given = new Set(candidates.map(({ path }) => path));
  const reached = new Set<string>();
  // Of those that are imported, only one of each cycle is left by the time that its turn comes.
  const inTurn = candidates.toSorted(
    (left, right) => Number(imported.has(left.path)) - Number(imported.has(right.path)),
  );
  for (const { path, files, entry } of inTurn) {
    if (reached.has(path)) continue;
    const graph = new ModuleGraph([entry], files.read, options, compileOrReuse);
    const named = [...graph.units.values()].filter(({ source }) => given.has(files.pathOf(source)));
    for (const { source } of named) reached.add(files.pathOf(source));
    yield { graph, named };
  }
}
