// Long runs of the generated tests. See CONTRIBUTING.md.
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { findInterpreter } from "../dist/src/cli/bench/interpreter.js";
import { comparePrograms, QUICK_WAYS, WAYS, writeProgram } from "../test/generator/compare.js";
import { compileOrDiagnose, mutatedProgram } from "../test/generator/mutations.js";
import { generateProgram } from "../test/generator/programs.js";
import { reduceProgram } from "../test/generator/reduce.js";

/** Enough to pay for warming a compiler up, and few enough that their modules fit in memory. */
const MAX_BATCH = 1250;
/** A way that bundles takes several times as long for a program, so it gets this many times fewer. */
const BUNDLING_COST = 10;

const { values } = parseArgs({
  options: {
    from: { type: "string", default: "0" },
    programs: { type: "string", default: "1000" },
    ways: { type: "string" },
    "every-way": { type: "boolean" },
    exact: { type: "boolean" },
    jobs: { type: "string", default: `${availableParallelism()}` },
    minutes: { type: "string" },
    show: { type: "string" },
    reduce: { type: "string" },
    into: { type: "string" },
  },
});
const counts = { tried: 0, faults: 0 };

function wholeNumber(flag, least) {
  const number = Number(values[flag]);
  if (!Number.isInteger(number) || number < least) throw new Error(`--${flag} must be a whole number from ${least}.`);
  return number;
}

function readOptions() {
  const ways = values.ways?.split(",") ?? WAYS;
  const unknown = ways.find((way) => !WAYS.includes(way));
  if (unknown !== undefined) throw new Error(`There is no way "${unknown}". There are: ${WAYS.join(", ")}.`);
  const interpreter = findInterpreter();
  if (interpreter === undefined && ways.length < 2) throw new Error("With no interpreter in $WREN, name two ways.");
  return { ways, interpreter, exact: values.exact };
}

function reportFault(seed, description) {
  counts.faults++;
  console.log(`Seed ${seed}: ${description}`);
}

/** Beside the interpreter, one way for each program finds the most faults in a given time. The ways take turns. */
async function compareInBatches({ ways, ...options }) {
  const [first, count, jobs] = [wholeNumber("from", 0), wholeNumber("programs", 1), wholeNumber("jobs", 1)];
  const takesTurns = options.interpreter !== undefined && !values["every-way"];
  const rounds = Math.ceil(count / (takesTurns ? ways.length : jobs) / MAX_BATCH);
  const turns = Array.from({ length: rounds }, () =>
    takesTurns ? ways.map((way) => [way]) : Array(jobs).fill(ways),
  ).flat();
  const shareOf = ([way]) => (takesTurns && !QUICK_WAYS.includes(way) ? 1 : BUNDLING_COST);
  const perShare = count / turns.reduce((sum, chosen) => sum + shareOf(chosen), 0);
  counts.comparedWithInterpreter = 0;

  let started = 0;
  const work = async () => {
    while (started < count) {
      const chosen = turns.shift();
      const length = Math.min(Math.ceil(perShare * shareOf(chosen)), count - started);
      const seeds = Array.from({ length }, () => first + started++);
      for (const { seed, faults, isInterpreted } of await comparePrograms(seeds, { ...options, ways: chosen })) {
        counts.tried++;
        if (isInterpreted) counts.comparedWithInterpreter++;
        if (faults.length > 0) reportFault(seed, faults.join("\n  "));
      }
      console.error(
        `${counts.tried} of ${count} after ${Math.round(performance.now() / 1000)} s (${chosen.join(", ")})`,
      );
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
}

function fuzzParser(minutes) {
  counts.compiled = 0;
  for (let seed = wholeNumber("from", 0); performance.now() < minutes * 60_000; seed++, counts.tried++) {
    try {
      if (compileOrDiagnose(mutatedProgram(seed), { extensions: seed % 4 !== 0 })) counts.compiled++;
    } catch (error) {
      reportFault(seed, error.message);
    }
  }
}

function show(modules) {
  if (values.into !== undefined) writeProgram(values.into, modules);
  else for (const [name, source] of Object.entries(modules)) console.log(`// ${name}.wren\n${source}`);
}

if (values.show !== undefined) show(generateProgram(wholeNumber("show", 0), values));
else if (values.reduce !== undefined) {
  show(await reduceProgram(generateProgram(wholeNumber("reduce", 0), values), readOptions()));
} else {
  if (values.minutes !== undefined) fuzzParser(Number(values.minutes));
  else await compareInBatches(readOptions());
  console.log(counts);
  process.exitCode = counts.faults > 0 ? 1 : 0;
}
