// Each program under `wren2js run` and on the C interpreter.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { geometricMean } from "../../dist/src/cli/bench/compare.js";
import { megabytes } from "../../dist/src/cli/bench/table.js";
import { drawChart } from "../chart.js";
import { markdownTable, namesIn, programPath, ROOT, runCommand, seconds, timeInTurn, times } from "../tools.js";

export async function measurePrograms({ interpreter, runs }) {
  const results = [];
  for (const name of namesIn("programs")) {
    const path = programPath(name);
    const commands = { ours: runCommand(path), ...(interpreter && { theirs: [interpreter, path] }) };
    const { ours, theirs } = await timeInTurn(name, commands, runs);
    results.push({ name, ours, theirs, ratio: theirs && theirs.medianSeconds / ours.medianSeconds });
  }
  const cellsOf = (timing) => (timing ? [seconds(timing), megabytes(timing)] : ["-", "-"]);
  const rows = results.map(({ name, ours, theirs, ratio }) => [
    name,
    ...cellsOf(theirs),
    ...cellsOf(ours),
    ratio ? times(ratio, 1) : "-",
  ]);
  const table = markdownTable(["Program", "Interpreter", "Memory", "wren2js", "Memory", "Speed-up"], rows);
  if (interpreter === undefined) return table;

  const meanRatio = geometricMean(results.map(({ ratio }) => ratio));
  writeFileSync(join(ROOT, "docs", "speed.svg"), drawChart(results, meanRatio));
  return `${table}\n\nGeometric mean: ${times(meanRatio, 1)}. The chart is in docs/speed.svg.`;
}
