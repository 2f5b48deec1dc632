// Prints the tables of docs/performance.md. Name suites to run only those: `npm run bench -- compiler`.
import { rmSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { findInterpreter, NO_INTERPRETER } from "../dist/src/cli/bench/interpreter.js";
import { measureCeilings } from "./suites/ceilings.js";
import { measureCompiler } from "./suites/compiler.js";
import { measureInput } from "./suites/input.js";
import { measurePrograms } from "./suites/programs.js";
import { measureStartUp } from "./suites/start-up.js";
import { SCRATCH } from "./tools.js";

const SUITES = {
  programs: measurePrograms,
  ceilings: measureCeilings,
  "start-up": measureStartUp,
  compiler: measureCompiler,
  input: measureInput,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { interpreter: { type: "string" }, runs: { type: "string", default: "3" } },
});

try {
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error("--runs must be a whole number, 1 or more.");
  const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${Object.keys(SUITES).join(", ")}.`);
  const interpreter = findInterpreter(values.interpreter);
  if (interpreter === undefined) console.error(`${NO_INTERPRETER} Only wren2js is timed.`);

  // It makes Node load certificates as it starts, which doubles that time.
  delete process.env.NODE_EXTRA_CA_CERTS;
  process.env.WREN2JS_CACHE = "";
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, ${process.platform}, Node ${process.version}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
    console.log(`\n## ${name}\n\n${await SUITES[name]({ interpreter, runs })}`);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(SCRATCH, { recursive: true });
}
