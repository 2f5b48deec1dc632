// What Wren costs over plain JavaScript, and what a fiber costs over no fiber.
import { join } from "node:path";
import { geometricMean } from "../../dist/src/cli/bench/compare.js";
import { megabytes } from "../../dist/src/cli/bench/table.js";
import {
  bundle,
  markdownTable,
  namesIn,
  nodeCommand,
  programPath,
  ROOT,
  runCommand,
  seconds,
  timeInTurn,
  times,
} from "../tools.js";

async function compareWithJavaScript(runs) {
  const results = [];
  for (const name of namesIn("javascript")) {
    const commands = {
      plain: nodeCommand(join(ROOT, "benchmarks", "javascript", `${name}.js`)),
      run: runCommand(programPath(name)),
      bundled: nodeCommand(bundle(programPath(name))),
    };
    const { plain, run, bundled } = await timeInTurn(`${name} against JavaScript`, commands, runs);
    const ratios = [run, bundled].flatMap((ours) => [
      ours.medianSeconds / plain.medianSeconds,
      ours.peakBytes / plain.peakBytes,
    ]);
    results.push({ name, plain, ratios });
  }
  const means = results[0].ratios.map((_, column) => geometricMean(results.map(({ ratios }) => ratios[column])));
  const cellsOf = (ratios) => ratios.map((ratio) => times(ratio));
  return markdownTable(
    ["Program", "JavaScript", "Memory", "`run`: time", "Memory", "Bundle: time", "Memory"],
    [
      ...results.map(({ name, plain, ratios }) => [name, seconds(plain), megabytes(plain), ...cellsOf(ratios)]),
      ["Geometric mean", "", "", ...cellsOf(means)],
    ],
  );
}

async function compareWithNoFiber(runs) {
  const commands = {
    inside: runCommand(programPath("work-in-fiber")),
    outside: runCommand(programPath("work-outside-fiber")),
  };
  const { inside, outside } = await timeInTurn("work in and outside a fiber", commands, runs);
  const ratio = times(inside.medianSeconds / outside.medianSeconds);
  return `Work in a yielding fiber: ${seconds(inside)}, against ${seconds(outside)} outside one, or ${ratio}.`;
}

/** These runs are short, and their ratios small, so they get more of them. */
export async function measureCeilings({ runs }) {
  return `${await compareWithJavaScript(3 * runs)}\n\n${await compareWithNoFiber(3 * runs)}`;
}
