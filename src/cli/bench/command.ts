import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { SourceFiles } from "../../integrations/source-files.js";
import { CommandError, EXIT_NO_INPUT, reasonOf } from "../exit-codes.js";
import { readInput } from "../inputs.js";
import { compare, geometricMean, type Timing } from "./compare.js";
import { bundleCommandFor, plainEntryFor, runCommandFor } from "./contenders.js";
import { findInterpreter, NO_INTERPRETER } from "./interpreter.js";
import { type Conditions, measure } from "./measure.js";
import { type Contender, type Row, renderTable, type Summary } from "./table.js";

export interface BenchOptions {
  interpreter: string | undefined;
  runs: number;
  json: boolean;
  scriptArguments: string[];
  stdin: string | undefined;
  ignore: RegExp[];
  bundle: boolean;
  warm: boolean;
}

interface Bench extends BenchOptions {
  conditions: Conditions;
  scratch: string;
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

async function timeFile(
  file: string,
  plainEntry: string | undefined,
  bench: Bench,
  label: string,
  exact: boolean,
): Promise<Row> {
  const { interpreter, runs, scriptArguments, conditions } = bench;
  const flags = exact ? ["--exact"] : [];
  showProgress(`${label}: preparing`);
  const run = [...runCommandFor(file, flags), ...scriptArguments];
  if (bench.warm) await measure(run, conditions);
  const commands: [Contender, string[]][] = [["wren2js", run]];
  if (interpreter !== undefined) commands.push(["interpreter", [interpreter, plainEntry ?? file, ...scriptArguments]]);
  if (bench.bundle) commands.push(["bundle", [...bundleCommandFor(file, flags, bench.scratch), ...scriptArguments]]);

  const onStart = (name: Contender, round: number): void => showProgress(`${label}: ${name}, run ${round} of ${runs}`);
  const { timings, ...outcome } = await compare(commands, runs, { ...conditions, onStart });
  const baseline = outcome.outputsAgree && outcome.failures.length === 0 ? timings.interpreter : undefined;
  const ratioOf = (timing: Timing | undefined): number | null =>
    baseline && timing ? baseline.medianSeconds / timing.medianSeconds : null;
  return {
    file,
    wren2js: timings.wren2js as Timing,
    interpreter: timings.interpreter ?? null,
    bundle: timings.bundle ?? null,
    ratio: ratioOf(timings.wren2js),
    bundleRatio: ratioOf(timings.bundle),
    ...outcome,
    exact,
    plainWren: plainEntry !== undefined,
  };
}

/** Outputs mostly differ by the order of a map, so then it tries again with `--exact`. */
async function benchFile(file: string, bench: Bench, label: string): Promise<Row> {
  showProgress("");
  const plainEntry = bench.interpreter && plainEntryFor(file, bench.scratch);
  const usual = await timeFile(file, plainEntry, bench, label, false);
  if (usual.outputsAgree || bench.interpreter === undefined || usual.errors.interpreter !== undefined) return usual;
  const exact = await timeFile(file, plainEntry, bench, `${label}, with --exact`, true);
  // If both differ, the later difference is the one that the flag does not explain.
  const lineOf = ({ difference }: Row): number => difference?.[0]?.number ?? Infinity;
  return exact.outputsAgree || lineOf(exact) > lineOf(usual) ? exact : usual;
}

function readStandardInput(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new CommandError(`Could not read file "${path}": ${reasonOf(error)}.`, EXIT_NO_INPUT);
  }
}

function meanOf(ratios: (number | null)[]): number | null {
  const known = ratios.filter((ratio) => ratio !== null);
  return known.length > 0 ? geometricMean(known) : null;
}

export async function benchCommand(files: string[], options: BenchOptions): Promise<number> {
  for (const file of files) readInput(new SourceFiles(dirname(file)), file);
  const input = options.stdin === undefined ? undefined : readStandardInput(options.stdin);
  const interpreter = findInterpreter(options.interpreter);
  if (interpreter === undefined) console.error(`${NO_INTERPRETER} Only wren2js is timed.`);

  const scratch = mkdtempSync(join(tmpdir(), "wren2js-bench-"));
  const env = { ...process.env, WREN2JS_CACHE: options.warm ? join(scratch, "cache") : "" };
  const bench = { ...options, interpreter, scratch, conditions: { input, ignored: options.ignore, env } };
  const programs: Row[] = [];
  try {
    for (const file of files)
      programs.push(await benchFile(file, bench, `[${programs.length + 1}/${files.length}] ${file}`));
  } finally {
    showProgress("");
    rmSync(scratch, { recursive: true, force: true });
  }
  const summary: Summary = {
    interpreter: interpreter ?? null,
    runs: options.runs,
    cache: options.warm ? "warm" : "cold",
    programs,
    geometricMean: meanOf(programs.map(({ ratio }) => ratio)),
    bundleGeometricMean: meanOf(programs.map(({ bundleRatio }) => bundleRatio)),
  };
  console.log(options.json ? JSON.stringify(summary, null, 2) : renderTable(summary));
  return programs.every(({ outputsAgree, failures }) => outputsAgree && failures.length === 0) ? 0 : 1;
}
