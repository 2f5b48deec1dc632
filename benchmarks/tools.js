import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compare } from "../dist/src/cli/bench/compare.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const SCRATCH = mkdtempSync(join(tmpdir(), "wren2js-bench-"));
const BIN = join(ROOT, "bin", "wren2js.js");

export const nodeCommand = (path) => [process.execPath, path];
export const runCommand = (path) => [process.execPath, BIN, "run", path];
export const programPath = (name) => join(ROOT, "benchmarks", "programs", `${name}.wren`);

/** The names, without extensions, of the files in a folder of benchmarks/. */
export function namesIn(folder) {
  const files = readdirSync(join(ROOT, "benchmarks", folder)).filter(extname);
  return files.map((file) => basename(file, extname(file))).sort();
}

export function writeScratch(name, content) {
  writeFileSync(join(SCRATCH, name), content);
  return join(SCRATCH, name);
}

export function bundle(path, ...flags) {
  const output = join(SCRATCH, `${basename(path, ".wren")}${flags.join("")}.mjs`);
  execFileSync(process.execPath, [BIN, "build", path, "--bundle", "-o", output, ...flags]);
  return output;
}

/** Times commands in turn. A figure for commands that fail, or print different things, would mean nothing. */
export async function timeInTurn(title, commands, runs, mustAgree = true) {
  console.error(`Timing ${title}`);
  const { timings, outputsAgree, failures } = await compare(Object.entries(commands), runs);
  if (failures.length > 0) throw new Error(`${title}: ${failures.join(", ")}.`);
  if (mustAgree && !outputsAgree) throw new Error(`${title}: the outputs differ.`);
  return timings;
}

export const seconds = ({ medianSeconds, spread }) => `${medianSeconds.toFixed(2)} s (${Math.round(spread * 100)}%)`;
export const times = (ratio, digits = 2) => `${ratio.toFixed(digits)}×`;

export function markdownTable(header, rows) {
  const alignments = header.map((_, column) => (column === 0 ? "---" : "---:"));
  return [header, alignments, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
