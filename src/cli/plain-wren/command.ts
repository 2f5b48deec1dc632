import { join, resolve } from "node:path";
import type { SourceFiles } from "../../integrations/source-files.js";
import { warningsOf } from "../../program/diagnose.js";
import { ModuleGraph } from "../../program/graph.js";
import { checkProgram } from "../../program/link-checks.js";
import { languageOptionsOf } from "../../program/options.js";
import type { BuildOptions } from "../build/command.js";
import { findUsersFile, recordOutputs } from "../build/earlier-outputs.js";
import { refuseToWrite, writeOutputs } from "../build/outputs.js";
import { includeFiles } from "../build/program-edges.js";
import { report } from "../check.js";
import { usageError } from "../commands/definition.js";
import { readInput } from "../inputs.js";
import { plainOutputs } from "./outputs.js";

/** The output has the names of sources, and only this file tells it from what the user wrote. */
const RECORD_NAME = ".wren2js-outputs.json";

export function refuseJavaScriptFlags(options: Omit<BuildOptions, "target">): void {
  const given = Object.entries({
    "--bundle": options.bundle,
    "--dts": options.dts,
    "--dts-beside": options.dtsBeside,
    "--external": options.external.length,
    "--exports": options.exported,
    "--stack-size": options.stackSizeMb,
  }).find(([, value]) => value);
  if (given) usageError(`${given[0]} is for JavaScript, and does not go with --target wren.`);
}

export async function buildPlainWren(paths: string[], sources: SourceFiles, options: BuildOptions): Promise<number> {
  const entries = paths.map((path) => readInput(sources, path));
  const graph = new ModuleGraph(entries, sources.read, languageOptionsOf(options));
  const problems = [
    ...includeFiles(options.include, graph, sources),
    ...checkProgram(graph, "node"),
    ...warningsOf(graph),
  ];
  const { files, errors } = plainOutputs(graph, sources);
  const exitCode = report([...problems, ...errors], options);
  if (exitCode !== 0) return exitCode;

  const folder = resolve(options.output ?? "");
  const placed = new Map([...files].map(([path, bytes]) => [join(folder, path), bytes]));
  const outputs = { folder, files: placed, foreignInputs: [], isWren: true };
  const record = join(folder, RECORD_NAME);
  const usersFile = findUsersFile(outputs, record);
  if (usersFile !== undefined) refuseToWrite(usersFile, "that would replace a source file");
  recordOutputs(
    outputs,
    entries.map(({ source }) => sources.pathOf(source)),
    record,
  );
  writeOutputs(outputs, [...sources.paths.values()]);
  return 0;
}
