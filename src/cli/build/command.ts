import { dirname, resolve } from "node:path";
import { SourceFiles } from "../../integrations/source-files.js";
import { EsProgram } from "../../program/es-program.js";
import { checkProgram } from "../../program/link-checks.js";
import { type CheckOptions, readProgram, report } from "../check.js";
import { CommandError } from "../exit-codes.js";
import { buildFolder } from "./folder.js";
import { type Outputs, writeOutputs } from "./outputs.js";
import { nextChange } from "./watch.js";

export interface BuildOptions extends CheckOptions {
  output: string;
  bundle: boolean;
  minify: boolean;
  dts: boolean;
  watch: boolean;
  stackSizeMb: number | undefined;
}

async function makeOutputs(program: EsProgram, sources: SourceFiles, options: BuildOptions): Promise<Outputs> {
  const output = resolve(options.output);
  if (!options.bundle) return buildFolder(program, sources, { ...options, folder: output });
  const { buildBundle } = await import("./bundle.js");
  return buildBundle(program, sources, { ...options, file: output });
}

async function buildOnce(paths: string[], sources: SourceFiles, options: BuildOptions): Promise<number> {
  const graph = readProgram(paths, sources, options);
  const exitCode = report(checkProgram(graph, options.target));
  if (exitCode !== 0) return exitCode;
  const outputs = await makeOutputs(new EsProgram(graph, options), sources, options);
  for (const path of outputs.foreignInputs) sources.consulted.add(path);
  writeOutputs(outputs, [...sources.paths.values()]);
  return 0;
}

export async function buildCommand(paths: string[], options: BuildOptions): Promise<number> {
  const newSources = (): SourceFiles => new SourceFiles(dirname(paths[0] ?? "."));
  if (!options.watch) return buildOnce(paths, newSources(), options);
  for (;;) {
    const started = Date.now();
    const sources = newSources();
    const exitCode = await buildOnce(paths, sources, options).catch((error) => {
      if (!(error instanceof CommandError)) throw error;
      for (const path of error.paths) sources.consulted.add(path);
      console.error(error.message);
      return error.exitCode;
    });
    console.error(`${exitCode === 0 ? `Built ${options.output}` : "The build failed"}. Watching for changes.`);
    await nextChange([...sources.consulted, ...sources.finder.missingFolders], started);
  }
}
