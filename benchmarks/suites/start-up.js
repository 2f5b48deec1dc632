import { writeLargeProgram } from "../large-program.js";
import { markdownTable, nodeCommand, timeInTurn, times, writeScratch } from "../tools.js";

const writeHello = () => writeScratch("hello.wren", 'System.print("Hello, world!")\n');

export async function measureStartUp({ runs, checkouts, interpreter }) {
  const [hello, large] = [writeHello(), writeLargeProgram(10_000)];
  const cases = {
    "Hello world, bundled": (checkout) => checkout.bundle(hello),
    "Hello world, under `run`": (checkout) => checkout.run(hello),
    "Hello world, under `check`": (checkout) => checkout.command("check", hello),
    "Hello world, through the loader": (checkout) => checkout.loader(hello),
    "10,000 lines that run a fifth of their code, under `run`": (checkout) => checkout.run(large),
  };
  const commands = {
    "An empty script": nodeCommand(writeScratch("empty.cjs", "")),
    "An empty ES module": nodeCommand(writeScratch("empty.mjs", "")),
  };
  for (const [title, commandIn] of Object.entries(cases)) {
    for (const checkout of checkouts) commands[checkout.titled(title)] = commandIn(checkout);
  }
  if (interpreter) commands["The same 10,000 lines, on the interpreter"] = [interpreter, large];

  const timings = await timeInTurn("start-up", commands, { runs: 10 * runs, mustAgree: false });
  const [script] = Object.values(timings);
  const rows = Object.entries(timings).map(([name, { medianSeconds }]) => [
    name,
    `${Math.round(medianSeconds * 1000)} ms`,
    times(medianSeconds / script.medianSeconds),
  ]);
  return markdownTable(["Process", "Time", "Against the script"], rows);
}
