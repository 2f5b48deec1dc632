import { dirname, join } from "node:path";
import { PACKAGE_FOLDER } from "../../integrations/installation.js";
import { SourceFiles } from "../../integrations/source-files.js";
import { readInput } from "../inputs.js";
import { compare, geometricMean, type Timing } from "./compare.js";
import { findInterpreter, NO_INTERPRETER } from "./interpreter.js";
import { type Row, renderTable } from "./table.js";

export interface BenchOptions {
  interpreter: string | undefined;
  runs: number;
  json: boolean;
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, process.stderr.columns - 1)}`);
  else if (text !== "") process.stderr.write(`${text}\n`);
}

async function timeFile(
  file: string,
  interpreter: string | undefined,
  runs: number,
  position: string,
  exact: boolean,
): Promise<Row> {
  const run = [process.execPath, join(PACKAGE_FOLDER, "bin", "wren2js.js"), "run", ...(exact ? ["--exact"] : [])];
  const commands: ["wren2js" | "interpreter", string[]][] = [["wren2js", [...run, file]]];
  if (interpreter !== undefined) commands.push(["interpreter", [interpreter, file]]);
  const { timings, outputsAgree, failures } = await compare(commands, runs, (name, round) =>
    showProgress(`[${position}] ${file}${exact ? ", with --exact" : ""}: ${name}, run ${round} of ${runs}`),
  );
  const wren2js = timings.wren2js as Timing;
  const isComparable = outputsAgree && failures.length === 0;
  const ratio = timings.interpreter && isComparable ? timings.interpreter.medianSeconds / wren2js.medianSeconds : null;
  return { file, wren2js, interpreter: timings.interpreter ?? null, ratio, outputsAgree, failures, exact };
}

/** Outputs mostly differ by the order of a map, so then it tries again with `--exact`. */
async function benchFile(file: string, interpreter: string | undefined, runs: number, position: string): Promise<Row> {
  const plain = await timeFile(file, interpreter, runs, position, false);
  if (plain.outputsAgree || interpreter === undefined) return plain;
  const exact = await timeFile(file, interpreter, runs, position, true);
  return exact.outputsAgree ? exact : plain;
}

export async function benchCommand(files: string[], options: BenchOptions): Promise<number> {
  for (const file of files) readInput(new SourceFiles(dirname(file)), file);
  const interpreter = findInterpreter(options.interpreter);
  if (interpreter === undefined) console.error(`${NO_INTERPRETER} Only wren2js is timed.`);

  const programs: Row[] = [];
  for (const file of files) {
    programs.push(await benchFile(file, interpreter, options.runs, `${programs.length + 1}/${files.length}`));
  }
  showProgress("");
  const ratios = programs.flatMap(({ ratio }) => ratio ?? []);
  const meanRatio = ratios.length > 0 ? geometricMean(ratios) : null;
  const summary = { interpreter: interpreter ?? null, runs: options.runs, programs, geometricMean: meanRatio };
  console.log(options.json ? JSON.stringify(summary, null, 2) : renderTable(programs, meanRatio));
  return programs.every(({ outputsAgree, failures }) => outputsAgree && failures.length === 0) ? 0 : 1;
}
