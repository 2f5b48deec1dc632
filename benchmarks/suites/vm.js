// What a VM costs, and what its limits do.
import { execFileSync } from "node:child_process";
import { geometricMean } from "../../dist/src/cli/bench/compare.js";
import {
  benchmarkPath,
  markdownTable,
  namesIn,
  nodeCommand,
  programPath,
  seconds,
  timeInTurn,
  times,
} from "../tools.js";

function measureChurn() {
  const output = execFileSync(process.execPath, ["--expose-gc", benchmarkPath("vm", "churn.js")]);
  const { making, whole, bytes } = JSON.parse(output);
  return `Making a VM takes ${making} µs, or ${whole} µs with a small script. Each of 10,000 left ${bytes} bytes behind.`;
}

export async function measureVm({ runs, includes, isWhole }) {
  const results = [];
  for (const name of namesIn("programs").filter(includes)) {
    const inVm = (limits) => nodeCommand(benchmarkPath("vm", "run.js"), programPath(name), JSON.stringify(limits));
    const commands = {
      free: inVm({}),
      timed: inVm({ milliseconds: 1e6 }),
      both: inVm({ milliseconds: 1e6, depth: 1e6 }),
    };
    const { free, timed, both } = await timeInTurn(`${name} in a VM`, commands, { runs });
    results.push({ name, free, ratios: [timed, both].map(({ medianSeconds }) => medianSeconds / free.medianSeconds) });
  }
  if (results.length === 0) return "";
  const means = [0, 1].map((column) => times(geometricMean(results.map(({ ratios }) => ratios[column]))));
  const table = markdownTable(
    ["Program", "No limit", "`milliseconds`", "And `depth`"],
    [
      ...results.map(({ name, free, ratios }) => [name, seconds(free), ...ratios.map((ratio) => times(ratio))]),
      ["Geometric mean", "", ...means],
    ],
  );
  return isWhole ? `${table}\n\n${measureChurn()}` : table;
}
