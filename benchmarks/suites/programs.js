// Each program in each way, and on the C interpreter.
import { readdirSync } from "node:fs";
import { geometricMean } from "../../dist/src/cli/bench/compare.js";
import { megabytes } from "../../dist/src/cli/bench/table.js";
import { commandsFor, WAYS } from "../checkout.js";
import {
  benchmarkPath,
  INTERPRETER,
  interpreted,
  markdownTable,
  namesIn,
  programPath,
  seconds,
  timeInTurn,
  times,
} from "../tools.js";

/** Each column has a heading, and makes its cell from a program's timings. One of ratios also gets a mean. */
function columnsFor({ interpreter, ways, checkouts: [, other] }) {
  const time = (name) => ({ heading: name, cellOf: (timings) => seconds(timings[name]) });
  const memory = (name) => ({ heading: "Memory", cellOf: (timings) => megabytes(timings[name]) });
  const ratio = (heading, above, below, digits) => {
    const ratioOf = (timings) => timings[above].medianSeconds / timings[below].medianSeconds;
    const meanOf = (results) => times(geometricMean(results.map(({ timings }) => ratioOf(timings))), digits);
    return { heading, cellOf: (timings) => times(ratioOf(timings), digits), meanOf };
  };
  return [
    interpreter && [time(INTERPRETER), memory(INTERPRETER)],
    ...ways.map((way) => [
      time(WAYS[way]),
      way === "run" && memory(WAYS[way]),
      interpreter && ratio("Speed-up", INTERPRETER, WAYS[way], 1),
      other && ratio(`Time against ${other.label}`, WAYS[way], other.titled(WAYS[way]), 2),
    ]),
  ]
    .flat()
    .filter(Boolean);
}

async function measure(paths, options) {
  const results = [];
  for (const [name, path] of paths.filter(([name]) => options.includes(name))) {
    const commands = { ...(await commandsFor(path, options.ways, options.checkouts)), ...interpreted(path, options) };
    const timings = await timeInTurn(name, commands, options);
    results.push({ name, timings });
    const { [INTERPRETER]: theirs, [WAYS.run]: ours } = timings;
    if (theirs && ours) options.speedUps.push({ name, ratio: theirs.medianSeconds / ours.medianSeconds });
  }
  if (results.length === 0) return undefined;
  const columns = columnsFor(options);
  return markdownTable(
    ["Program", ...columns.map(({ heading }) => heading)],
    [
      ...results.map(({ name, timings }) => [name, ...columns.map(({ cellOf }) => cellOf(timings))]),
      ["Geometric mean", ...columns.map(({ meanOf }) => meanOf?.(results) ?? "")],
    ],
  );
}

export function measureApplications(options) {
  const names = readdirSync(benchmarkPath("applications")).sort();
  return measure(
    names.map((name) => [name, benchmarkPath("applications", name, "main.wren")]),
    options,
  );
}

export function measurePrograms(options) {
  return measure(
    namesIn("programs").map((name) => [name, programPath(name)]),
    options,
  );
}
