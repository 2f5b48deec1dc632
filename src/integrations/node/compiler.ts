// The loader's end of the compiler, which a run of unchanged sources never loads.
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { WrenCompileError } from "../../api/compile-error.js";
import { DiskJournal, withJournal } from "../disk-journal.js";
import { packedRuntimePath } from "../installation.js";
import type { LoaderOptions } from "../options.js";
import { compileSingleModule, emitWithin, type Loaded, pathsRootedAt } from "../single-module.js";
import { SourceFiles } from "../source-files.js";
import { withSourceMap } from "./module-source.js";

export interface FileRequest {
  path: string;
  isDefinition: boolean;
  /** Where packages are looked for from. */
  root: string;
  isCovered?: boolean;
}

export interface CompiledGraph {
  /** The JavaScript that was asked for. */
  source: string;
  /** For each file that it leads to, the definition that Node will ask for next. There is none if Node has it. */
  definitions: [path: string, source: string | null][];
  /** The files that look for packages from the same root, should JavaScript import them too. */
  rooted: string[];
}

const sourceOf = ({ code, map }: Loaded): string => withSourceMap(code, map ? JSON.stringify(map) : undefined);

function compile(
  { path, isDefinition, root, isCovered }: FileRequest,
  loaded: ReadonlySet<string>,
  options: LoaderOptions,
): CompiledGraph {
  const files = new SourceFiles(root, { isHosted: true, host: options.host });
  const specifierOf = (file: string): string => pathToFileURL(file).href;
  const coverage = isCovered ? ("ranges" as const) : undefined;
  const request = {
    path,
    isDefinition,
    files,
    specifierOf,
    runtimePath: packedRuntimePath,
    runsInPlace: true,
    coverage,
  };
  const { code, map = null, diagnostics, graph, program } = compileSingleModule(request, options);
  if (code === undefined || program === undefined) throw new WrenCompileError(diagnostics);

  const others = program.units.filter(
    (unit) => !graph.wrapped.has(unit) && !(isDefinition && unit === graph.entries[0]),
  );
  const definitions = others.map((unit): [string, string | null] => {
    const file = files.pathOf(unit.source);
    // With a query, a file that Node has is a new module.
    if (file !== path && loaded.has(file)) return [file, null];
    return [file, sourceOf(emitWithin({ graph, files, program }, unit, { ...request, isDefinition: true }))];
  });
  return { source: sourceOf({ code, map }), definitions, rooted: pathsRootedAt(root, { graph, files }) };
}

/** `loaded` has the files whose definitions Node has. It throws a `WrenCompileError`. */
export function compileGraph(
  request: FileRequest,
  loaded: ReadonlySet<string>,
  options: LoaderOptions,
  journal: DiskJournal,
): CompiledGraph {
  return withJournal(journal, () => compile(request, loaded, options));
}

export function warmUp(path: string): void {
  compileGraph({ path, isDefinition: false, root: dirname(path) }, new Set(), {}, new DiskJournal());
}
