import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runWren } from "../support/run-wren.js";
import { generateProgram } from "./programs.js";

async function outcomeOf(source, options) {
  const { bytes, failure, diagnostics } = await runWren(source, options);
  return bytes + (failure?.message ?? "") + diagnostics.map(({ headline }) => headline).join();
}

/** Gives nothing if the interpreter crashes or hangs. */
function interpret(interpreter, source) {
  const folder = mkdtempSync(join(tmpdir(), "wren2js-"));
  writeFileSync(join(folder, "main.wren"), source);
  const { stdout, stderr, signal } = spawnSync(interpreter, ["main.wren"], {
    cwd: folder,
    encoding: "latin1",
    timeout: 5000,
  });
  rmSync(folder, { recursive: true });
  return signal === null ? stdout + stderr : undefined;
}

/** What one generated program prints under each way of running it. They should all be the same. */
export async function outcomesOf(seed, interpreter) {
  const source = generateProgram(seed);
  const pausing = generateProgram(seed, { pauses: true });
  return {
    unoptimised: await outcomeOf(source, { optimize: false }),
    optimised: await outcomeOf(source),
    yielding: await outcomeOf(pausing),
    open: await outcomeOf(pausing, { isOpen: true }),
    interpreter: interpreter && interpret(interpreter, source),
  };
}
