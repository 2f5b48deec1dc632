// Runs batches of generated programs. Each way gets one process for a whole batch, so that its compiler is warm.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, fstatSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateProgram } from "./programs.js";

/** Compiled as for `run`, without optimisations, as for the REPL, by the API's `compile`, and by the Node loader. */
export const QUICK_WAYS = ["closed", "unoptimised", "open", "large", "modules", "loader"];
/** And by `build --minify`, and in a production build by a plugin. Each of those bundles a runtime for every program. */
export const WAYS = [...QUICK_WAYS, "minified", "plugin"];

const RUNNER = fileURLToPath(new URL("runner.js", import.meta.url));
/** The compiler makes much garbage, which a larger young generation collects faster. */
const NODE = [process.execPath, "--max-semi-space-size=64"];
const STALL_MS = 15_000;
const CRASHED = "The process crashed or hung.";

/** A shell starts processes faster than Node does. It prints what the runner would, and cuts huge repeats short. */
const INTERPRET = `wren=$1; shift; ulimit -t 5; ulimit -v 500000
for seed; do
  "$wren" "$seed/main.wren" 2>errors
  if [ $? -gt 128 ]; then message="${CRASHED}"; else IFS= read -r message <errors; fi
  printf '\\0%s\\0' "$message"
done`;

export function writeProgram(folder, modules) {
  mkdirSync(folder, { recursive: true });
  for (const [name, source] of Object.entries(modules)) writeFileSync(join(folder, `${name}.wren`), source);
}

/** What a process prints, until it ends or stalls. */
async function outputOf([command, ...args], folder) {
  const path = join(folder, "output");
  const output = openSync(path, "w");
  const child = spawn(command, args, { cwd: folder, stdio: ["ignore", output, "ignore"] });
  let lastSize = -1;
  const watchdog = setInterval(() => {
    const { size } = fstatSync(output);
    if (size === lastSize) child.kill("SIGKILL");
    lastSize = size;
  }, STALL_MS);
  try {
    await once(child, "exit");
  } finally {
    clearInterval(watchdog);
    closeSync(output);
  }
  return readFileSync(path, "latin1");
}

/** For each seed, what it printed and the message that it ended with. A process that dies is started again. */
async function outcomesOf(command, seeds, folder) {
  const outcomes = [];
  while (outcomes.length < seeds.length) {
    const parts = (await outputOf([...command, ...seeds.slice(outcomes.length)], folder)).split("\0");
    for (let part = 0; part + 2 < parts.length; part += 2) {
      outcomes.push({ output: parts[part], message: Buffer.from(parts[part + 1], "latin1").toString() });
    }
    if (outcomes.length < seeds.length) outcomes.push({ output: parts.at(-1), message: CRASHED });
  }
  return outcomes;
}

function describeDifference(expected, found) {
  const [left, right] = [expected, found].map(({ output, message }) => [...output.split("\n"), `Abort: ${message}`]);
  const line = left.findIndex((text, index) => text !== right[index]);
  if (line < 0) return undefined;
  const quote = (text) => JSON.stringify(text?.slice(0, 100));
  return `line ${line + 1} is ${quote(right[line])}, not ${quote(left[line])}${found.message && ` (${found.message})`}`;
}

/**
 * Runs the programs that are in a folder, each in a folder named by its seed. The first outcome of each is the
 * interpreter's if there is one, and the others must match it.
 */
export async function compareFolder(folder, seeds, { ways = WAYS, interpreter, exact = false }) {
  const commands = ways.map((way) => [way, [...NODE, RUNNER, way, exact ? "exact" : "plain", folder]]);
  if (interpreter) commands.unshift(["the interpreter", ["sh", "-c", INTERPRET, "sh", interpreter]]);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const results = [];
  for (const [way, command] of commands) results.push({ way, outcomes: await outcomesOf(command, seeds, folder) });

  return seeds.map((seed, index) => {
    const all = results.map(({ way, outcomes }) => ({ way, ...outcomes[index] }));
    const isInterpreted = Boolean(interpreter) && all[0].message !== CRASHED;
    const [expected, ...others] = interpreter && !isInterpreted ? all.slice(1) : all;
    const faults = others.flatMap((found) => {
      const difference = describeDifference(expected, found);
      return difference ? [`${found.way} differs from ${expected.way}: ${difference}`] : [];
    });
    if (expected.message === CRASHED) faults.push(`${expected.way}: ${CRASHED}`);
    return { seed, expected, isInterpreted, faults };
  });
}

export async function comparePrograms(seeds, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), "wren2js-"));
  try {
    for (const seed of seeds) writeProgram(join(folder, `${seed}`), generateProgram(seed, options));
    return await compareFolder(folder, seeds.map(String), options);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
