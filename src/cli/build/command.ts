import { dirname, isAbsolute, resolve } from "node:path";
import { declarationFileFor } from "../../integrations/declaration-file.js";
import { folderAround } from "../../integrations/disk.js";
import { SourceFiles } from "../../integrations/source-files.js";
import { warningsOf } from "../../program/diagnose.js";
import { EsProgram } from "../../program/es-program.js";
import { ModuleGraph } from "../../program/graph.js";
import { checkProgram } from "../../program/link-checks.js";
import { languageOptionsOf } from "../../program/options.js";
import { type CheckOptions, report } from "../check.js";
import { CommandError } from "../exit-codes.js";
import { readInput } from "../inputs.js";
import { buildFolder } from "./folder.js";
import { type Outputs, refuseToWrite, writeOutputs } from "./outputs.js";
import { checkExports, includeFiles } from "./program-edges.js";
import { nextChange } from "./watch.js";

export interface BuildOptions extends CheckOptions {
  /** Missing if only declarations beside the sources are wanted. */
  output: string | undefined;
  bundle: boolean;
  minify: boolean;
  dts: boolean;
  dtsBeside: boolean;
  external: string[];
  include: string[];
  /** Missing if the entries export all their variables. */
  exported: string[] | undefined;
  watch: boolean;
  stackSizeMb: number | undefined;
}

async function makeOutputs(
  program: EsProgram,
  sources: SourceFiles,
  output: string,
  options: BuildOptions,
): Promise<Outputs> {
  if (!options.bundle) return buildFolder(program, sources, { ...options, folder: output });
  const { buildBundle } = await import("./bundle.js");
  return buildBundle(program, sources, { ...options, file: output });
}

function declarationsBeside(graph: ModuleGraph, sources: SourceFiles): Outputs[] {
  return graph.entries.flatMap((entry) => {
    const { path, text, isCurrent, refusal } = declarationFileFor(
      sources.pathOf((graph.wrapped.get(entry) ?? entry).source),
      entry,
      graph,
    );
    if (refusal !== undefined) refuseToWrite(path, refusal);
    return isCurrent ? [] : [{ folder: dirname(path), files: new Map([[path, text]]), foreignInputs: [] }];
  });
}

async function buildOnce(paths: string[], sources: SourceFiles, options: BuildOptions): Promise<number> {
  const entries = paths.map((path) => sources.wrap(readInput(sources, path)));
  const graph = new ModuleGraph(entries, sources.read, languageOptionsOf(options));
  const includedErrors = includeFiles(options.include, graph, sources);
  const exitCode = report([...includedErrors, ...checkProgram(graph, options.target), ...warningsOf(graph)], options);
  if (exitCode !== 0) return exitCode;
  checkExports(options.exported ?? [], graph);

  const made = options.dtsBeside ? declarationsBeside(graph, sources) : [];
  if (options.output !== undefined) {
    const program = new EsProgram(graph, { ...options, isLinked: options.minify });
    made.unshift(await makeOutputs(program, sources, resolve(options.output), options));
  }
  for (const outputs of made) {
    for (const path of outputs.foreignInputs) sources.consulted.add(path);
    writeOutputs(outputs, [...sources.paths.values()]);
  }
  return 0;
}

export async function buildCommand(paths: string[], options: BuildOptions, build = buildOnce): Promise<number> {
  // Names go into the output, which must not tell where on this machine the sources are.
  const base = (paths.every(isAbsolute) && folderAround(paths)) || ".";
  const newSources = (): SourceFiles =>
    new SourceFiles(dirname(paths[0] ?? "."), {
      base,
      host: options.host,
      target: options.target === "browser" ? "browser" : "node",
    });
  if (!options.watch) return build(paths, newSources(), options);
  for (;;) {
    const started = Date.now();
    const sources = newSources();
    const exitCode = await build(paths, sources, options).catch((error) => {
      if (!(error instanceof CommandError)) throw error;
      for (const path of error.paths) sources.consulted.add(path);
      console.error(error.message);
      return error.exitCode;
    });
    console.error(
      `${exitCode === 0 ? `Built ${options.output ?? "the declarations"}` : "The build failed"}. Watching for changes.`,
    );
    await nextChange([...sources.consulted, ...sources.finder.missingFolders], started);
  }
}
