// One piece of work that never suspends, in settings where the compiler might think that it does.
import { commandsFor, WAYS } from "../checkout.js";
import { benchmarkPath, interpreted, markdownTable, seconds, timeInTurn, times } from "../tools.js";

const SETTINGS = {
  plain: "Plain",
  "in-a-try": "Inside a `try`",
  "beside-a-yield": "The same, beside a block that yields",
  "after-a-sleep": "After a block that sleeps",
  "beside-meta": 'Inside a `try`, with `import "meta"`',
};

export async function measureSettings(options) {
  const results = [];
  for (const [name, title] of Object.entries(SETTINGS)) {
    const path = benchmarkPath("settings", `${name}.wren`);
    const commands = {
      ...interpreted(path, options),
      ...(await commandsFor(path, Object.keys(WAYS), options.checkouts)),
    };
    results.push({ title, timings: await timeInTurn(name, commands, options) });
  }
  const [{ timings: plain }] = results;
  const multiple = ({ medianSeconds }) => times(medianSeconds / plain[WAYS.run].medianSeconds, 1);
  const rows = results.map(({ title, timings }) => [title, ...Object.values(timings).map(multiple)]);
  const table = markdownTable(["Setting", ...Object.keys(plain)], rows);
  return `${table}\n\nThese are multiples of the plain time under \`run\`, which is ${seconds(plain[WAYS.run])}.`;
}
