import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { bundle, markdownTable, nodeCommand, runCommand, timeInTurn, times, writeScratch } from "../tools.js";

export async function measureStartUp({ runs }) {
  const hello = writeScratch("hello.wren", 'System.print("Hello, world!")\n');
  const commands = {
    "An empty script": nodeCommand(writeScratch("empty.cjs", "")),
    "An empty ES module": nodeCommand(writeScratch("empty.mjs", "")),
    "Hello world, bundled": nodeCommand(bundle(hello)),
    "Hello world, under `run`": runCommand(hello),
  };
  const timings = await timeInTurn("start-up", commands, 30 * runs, false);
  const [script, module] = Object.values(timings);
  const rows = Object.entries(timings).map(([name, { medianSeconds }]) => [
    name,
    `${Math.round(medianSeconds * 1000)} ms`,
    times(medianSeconds / script.medianSeconds),
    times(medianSeconds / module.medianSeconds),
  ]);
  const { length } = gzipSync(readFileSync(bundle(hello, "--minify")));
  const table = markdownTable(["Process", "Time", "Against the script", "Against the module"], rows);
  return `${table}\n\nHello world, bundled and minified: ${length.toLocaleString("en")} bytes gzipped.`;
}
