import { writeLargeProgram } from "../large-program.js";
import { markdownTable, nodeCommand, scratchPath, timeInTurn, times, writeScratch } from "../tools.js";

const writeHello = () => writeScratch("hello.wren", 'System.print("Hello, world!")\n');

const WARM = " (warm)";

/** A cold run has an empty cache, and pays for filling it. A warm one has what the same command left. */
export async function measureStartUp({ runs, checkouts, interpreter }) {
  const [hello, large] = [writeHello(), writeLargeProgram(10_000)];
  const cases = {
    "Hello world, under `run`": (checkout) => checkout.run(hello),
    "The same, with `--exact`": (checkout) => checkout.command("run", "--exact", hello),
    "Hello world, through the loader": (checkout) => checkout.loader(hello),
    "10,000 lines that import `meta` and run a fifth of their code, under `run`": (checkout) => checkout.run(large),
    "The same, through the loader": (checkout) => checkout.loader(large),
  };
  const uncached = {
    "Hello world, bundled": (checkout) => checkout.bundle(hello),
    "Hello world, under `check`": (checkout) => checkout.command("check", hello),
  };
  const commands = {
    "An empty script": nodeCommand(writeScratch("empty.cjs", "")),
    "An empty ES module": nodeCommand(writeScratch("empty.mjs", "")),
  };
  for (const [title, commandIn] of Object.entries({ ...uncached, ...cases })) {
    for (const checkout of checkouts) {
      const command = commandIn(checkout);
      for (const suffix of title in cases ? ["", WARM] : [""]) commands[checkout.titled(title) + suffix] = command;
    }
  }
  if (interpreter) commands["The same, on the interpreter"] = [interpreter, large];

  // Each warm run comes just after its cold one.
  const onStart = (name) => {
    if (!name.endsWith(WARM)) process.env.WREN2JS_CACHE = scratchPath("cache");
  };
  const timings = await timeInTurn("start-up", commands, { runs: 10 * runs, mustAgree: false, onStart });
  process.env.WREN2JS_CACHE = "";
  const [script] = Object.values(timings);
  const cellsOf = ({ medianSeconds }) => [
    `${Math.round(medianSeconds * 1000)} ms`,
    times(medianSeconds / script.medianSeconds),
  ];
  const rows = Object.keys(timings)
    .filter((name) => !name.endsWith(WARM))
    .map((name) => [
      name,
      ...cellsOf(timings[name]),
      ...(timings[name + WARM] ? cellsOf(timings[name + WARM]) : ["", ""]),
    ]);
  return markdownTable(["Process", "Cold", "Against the script", "Warm", "Against the script"], rows);
}
