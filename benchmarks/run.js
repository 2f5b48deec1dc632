// Prints the tables of docs/performance.md. Name suites to run only those: `npm run bench -- compiler`.
//   --runs N              Runs of each command. Default: 3.
//   --interpreter-runs N  Runs of the interpreter, which takes most of the time. Default: the same.
//   --interpreter PATH    Default: $WREN, or wren_cli on the PATH. "none" leaves it out.
//   --against FOLDER      Another built checkout of wren2js, to time side by side.
//   --ways LIST           Of run, bundle, loader and plugin, for applications and programs. Default: run,plugin.
//   --only LIST           The names of the applications, programs, ceilings and groups of methods to time.
import { rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { geometricMean } from "../dist/src/cli/bench/compare.js";
import { findInterpreter, NO_INTERPRETER } from "../dist/src/cli/bench/interpreter.js";
import { drawChart } from "./chart.js";
import { Checkout, WAYS } from "./checkout.js";
import { measureCeilings } from "./suites/ceilings.js";
import { measureCompiler } from "./suites/compiler.js";
import { measureInput } from "./suites/input.js";
import { measureMethods } from "./suites/methods.js";
import { measureOptimizations } from "./suites/optimizations.js";
import { measureApplications, measurePrograms } from "./suites/programs.js";
import { measureSettings } from "./suites/settings.js";
import { measureSizes } from "./suites/sizes.js";
import { measureStartUp } from "./suites/start-up.js";
import { measureVm } from "./suites/vm.js";
import { ROOT, SCRATCH } from "./tools.js";

const SUITES = {
  applications: measureApplications,
  programs: measurePrograms,
  settings: measureSettings,
  ceilings: measureCeilings,
  "start-up": measureStartUp,
  optimizations: measureOptimizations,
  sizes: measureSizes,
  compiler: measureCompiler,
  input: measureInput,
  vm: measureVm,
};
/** This one is for finding faults, and has no table in the manual. It runs only if it is named. */
const EVERY_SUITE = { ...SUITES, methods: measureMethods };

function expectKnown(names, table, what) {
  const unknown = names.find((name) => !Object.hasOwn(table, name));
  if (unknown === undefined) return names;
  throw new Error(`There is no ${what} "${unknown}". There are: ${Object.keys(table).join(", ")}.`);
}

function expectCount(text, flag) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`${flag} must be a whole number, 1 or more.`);
}

function readOptions() {
  const flags = ["runs", "interpreter-runs", "interpreter", "against", "ways", "only"];
  const options = Object.fromEntries(flags.map((flag) => [flag, { type: "string" }]));
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  const { runs = "3", against, ways = "run,plugin", only } = values;
  const interpreter = values.interpreter === "none" ? undefined : findInterpreter(values.interpreter);
  if (interpreter === undefined && values.interpreter !== "none")
    console.error(`${NO_INTERPRETER} Only wren2js is timed.`);
  return {
    suites: positionals.length > 0 ? expectKnown(positionals, EVERY_SUITE, "suite") : Object.keys(SUITES),
    runs: expectCount(runs, "--runs"),
    interpreterRuns: expectCount(values["interpreter-runs"] ?? runs, "--interpreter-runs"),
    interpreter,
    checkouts: [new Checkout(ROOT), ...(against ? [new Checkout(against, basename(resolve(against)))] : [])],
    ways: expectKnown(ways.split(","), WAYS, "way"),
    includes: (name) => only?.split(",").includes(name) ?? true,
    isWhole: only === undefined,
    /** The suites of programs add to it, for the chart. */
    speedUps: [],
  };
}

function saveChart({ suites, isWhole, speedUps }) {
  if (!isWhole || speedUps.length === 0 || !suites.includes("applications") || !suites.includes("programs")) return;
  writeFileSync(
    join(ROOT, "docs", "speed.svg"),
    drawChart(speedUps, geometricMean(speedUps.map(({ ratio }) => ratio))),
  );
  console.log("\nThe chart is in docs/speed.svg.");
}

try {
  const options = readOptions();
  // It makes Node load certificates as it starts, which doubles that time.
  delete process.env.NODE_EXTRA_CA_CERTS;
  process.env.WREN2JS_CACHE = "";
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, ${process.platform}, Node ${process.version}`);
  for (const name of options.suites) {
    console.log(`\n## ${name}\n\n${(await EVERY_SUITE[name](options)) || "--only names nothing here."}`);
  }
  saveChart(options);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(SCRATCH, { recursive: true });
}
