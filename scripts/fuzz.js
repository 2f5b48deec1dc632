// Long runs of the generated tests. See CONTRIBUTING.md.
import { parseArgs } from "node:util";
import { outcomesOf } from "../test/generator/compare.js";
import { compileOrDiagnose, mutatedProgram } from "../test/generator/mutations.js";
import { generateProgram } from "../test/generator/programs.js";

const { values } = parseArgs({
  options: {
    from: { type: "string" },
    programs: { type: "string" },
    minutes: { type: "string" },
    show: { type: "string" },
  },
});
const first = Number(values.from ?? 0);
const counts = { tried: 0, faults: 0 };

function reportFault(seed, description) {
  counts.faults++;
  console.log(`Seed ${seed}: ${description}`);
}

async function comparePrograms(count) {
  counts.comparedWithInterpreter = 0;
  for (let seed = first; seed < first + count; seed++, counts.tried++) {
    const { unoptimised, ...others } = await outcomesOf(seed, process.env.WREN);
    if (others.interpreter !== undefined) counts.comparedWithInterpreter++;
    const differing = Object.keys(others).filter((way) => (others[way] ?? unoptimised) !== unoptimised);
    if (differing.length > 0) reportFault(seed, `${differing.join(" and ")} differed from unoptimised.`);
  }
}

function fuzzParser(minutes) {
  counts.compiled = 0;
  for (let seed = first; performance.now() < minutes * 60_000; seed++, counts.tried++) {
    try {
      if (compileOrDiagnose(mutatedProgram(seed), { extensions: seed % 4 !== 0 })) counts.compiled++;
    } catch (error) {
      reportFault(seed, error.message);
    }
  }
}

if (values.show !== undefined) console.log(generateProgram(Number(values.show)));
else {
  if (values.minutes !== undefined) fuzzParser(Number(values.minutes));
  else await comparePrograms(Number(values.programs ?? 1000));
  console.log(counts);
  process.exitCode = counts.faults > 0 ? 1 : 0;
}
