// What each optimisation is worth: the time of a program that it bears on without it, over the time with it.
import { OPTIMIZATIONS } from "../../dist/src/lower/fast/optimizations.js";
import { benchmarkPath, markdownTable, nodeCommand, timeInTurn, times } from "../tools.js";

/** The program for each, and its flags. `--apart` compiles it as the loader does. */
const SHOWN_BY = {
  arithmetic: ["programs/calls"],
  "bit-operands": ["optimizations/checksum"],
  "core-statics": ["programs/aborts"],
  "counting-loops": ["programs/top-level"],
  equality: ["optimizations/nested"],
  "expected-numbers": ["programs/n-body", "--apart"],
  "field-presets": ["programs/n-body"],
  "list-loops": ["optimizations/nested"],
  "list-methods": ["optimizations/samples"],
  "list-subscripts": ["programs/lists"],
  remainders: ["optimizations/powers"],
  "tail-sites": ["optimizations/leaves"],
  "type-tests": ["optimizations/nested"],
  "whole-quotients": ["optimizations/digits"],
};

export async function measureOptimizations({ runs, includes }) {
  const rows = [];
  for (const name of OPTIMIZATIONS.filter(includes)) {
    const [program, ...flags] = SHOWN_BY[name];
    const command = nodeCommand(benchmarkPath("optimizations", "run.js"), benchmarkPath(`${program}.wren`), ...flags);
    const timings = await timeInTurn(name, { with: command, without: [...command, "--without", name] }, { runs });
    const ratio = timings.without.medianSeconds / timings.with.medianSeconds;
    rows.push([name, [program, ...flags].join(" "), times(ratio, 1)]);
  }
  return rows.length === 0 ? "" : markdownTable(["Optimisation", "Program", "Time without it"], rows);
}
