// The commands that run one program in each way. What they need is built in a scratch folder, and is not timed.
import { spawnSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE_FOLDER } from "../../integrations/installation.js";
import { SourceFiles } from "../../integrations/source-files.js";
import { ModuleGraph } from "../../program/graph.js";
import { writeOutputs } from "../build/outputs.js";
import { report } from "../check.js";
import { CommandError, EXIT_COMPILE_ERROR } from "../exit-codes.js";
import { readInput } from "../inputs.js";
import { plainOutputs } from "../plain-wren/outputs.js";

const BIN = join(PACKAGE_FOLDER, "bin", "wren2js.js");

export const runCommandFor = (file: string, flags: string[]): string[] => [
  process.execPath,
  BIN,
  "run",
  ...flags,
  "--",
  file,
];

export function bundleCommandFor(file: string, flags: string[], scratch: string): string[] {
  const bundle = join(mkdtempSync(join(scratch, "bundle-")), "program.mjs");
  const build = [BIN, "build", file, "--bundle", "--minify", "--exports", "none", ...flags, "-o", bundle];
  const { status, stderr } = spawnSync(process.execPath, build, { encoding: "utf8" });
  if (status !== 0) throw new CommandError(stderr.trimEnd(), status ?? EXIT_COMPILE_ERROR);
  return [process.execPath, bundle];
}

/** The entry of the program as plain Wren, if the interpreter could not run it as it is. */
export function plainEntryFor(file: string, scratch: string): string | undefined {
  const sources = new SourceFiles(dirname(file));
  const graph = new ModuleGraph([readInput(sources, file)], sources.read, {});
  const { files, isChanged, errors } = plainOutputs(graph, sources);
  if (!isChanged) return undefined;
  // The program may never reach them, so it is timed all the same.
  report(errors);
  const folder = mkdtempSync(join(scratch, "plain-"));
  const placed = new Map([...files].map(([path, bytes]) => [join(folder, path), bytes]));
  writeOutputs({ folder, files: placed, foreignInputs: [], isWren: true }, []);
  return [...placed.keys()][0];
}
