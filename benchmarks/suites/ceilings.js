// What Wren costs over plain JavaScript, and what a fiber costs over no fiber.
import { execFileSync } from "node:child_process";
import { geometricMean } from "../../dist/src/cli/bench/compare.js";
import { megabytes } from "../../dist/src/cli/bench/table.js";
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

async function compareWithJavaScript(names, checkout, runs) {
  const results = [];
  for (const name of names) {
    const commands = {
      plain: nodeCommand(benchmarkPath("javascript", `${name}.js`)),
      run: checkout.run(programPath(name)),
      bundled: checkout.bundle(programPath(name)),
    };
    const { plain, run, bundled } = await timeInTurn(`${name} against JavaScript`, commands, { runs });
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

async function compareWithNoFiber(checkout, runs) {
  const commands = {
    inside: checkout.run(programPath("work-in-fiber")),
    outside: checkout.run(programPath("work-outside-fiber")),
  };
  const { inside, outside } = await timeInTurn("work in and outside a fiber", commands, { runs });
  const ratio = times(inside.medianSeconds / outside.medianSeconds);
  return `Work in a yielding fiber: ${seconds(inside)}, against ${seconds(outside)} outside one, or ${ratio}.`;
}

async function compareSendsToJavaScript(checkout, runs) {
  const program = benchmarkPath("js-module", "sends.wren");
  const commands = {
    plain: nodeCommand(benchmarkPath("js-module", "sends.js")),
    run: checkout.run(program),
    bundled: checkout.bundle(program),
  };
  const { plain, run, bundled } = await timeInTurn("sends to JavaScript", commands, { runs });
  const [underRun, inBundle] = [run, bundled].map((ours) => times(ours.medianSeconds / plain.medianSeconds));
  return `Sends to JavaScript: ${underRun} the time of JavaScript's own under \`run\`, and ${inBundle} in a bundle.`;
}

/** The program times itself, since a call takes a few nanoseconds. */
function timeCallsIntoJavaScript(checkout) {
  const [node, ...args] = checkout.run(benchmarkPath("crossing", "main.wren"));
  return execFileSync(node, args, { encoding: "utf8" }).trimEnd();
}

/** These runs are short, and their ratios small, so they get more of them. */
export async function measureCeilings({ runs, includes, checkouts: [checkout] }) {
  const names = namesIn("javascript").filter(includes);
  const parts = [];
  if (names.length > 0) parts.push(await compareWithJavaScript(names, checkout, 3 * runs));
  if (includes("work-in-fiber")) parts.push(await compareWithNoFiber(checkout, 3 * runs));
  if (includes("js-module")) parts.push(await compareSendsToJavaScript(checkout, runs));
  if (includes("crossing")) parts.push(timeCallsIntoJavaScript(checkout));
  return parts.join("\n\n");
}
