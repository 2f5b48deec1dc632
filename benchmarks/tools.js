import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compare } from "../dist/src/cli/bench/compare.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const SCRATCH = mkdtempSync(join(tmpdir(), "wren2js-bench-"));
export const INTERPRETER = "Interpreter";

export const nodeCommand = (...args) => [process.execPath, ...args];
export const benchmarkPath = (...parts) => join(ROOT, "benchmarks", ...parts);
export const programPath = (name) => benchmarkPath("programs", `${name}.wren`);

/** The names, without extensions, of the files in a folder of benchmarks/. */
export function namesIn(folder) {
  const files = readdirSync(benchmarkPath(folder)).filter(extname);
  return files.map((file) => basename(file, extname(file))).sort();
}

/** A path in a new folder of its own. */
export function scratchPath(name) {
  return join(mkdtempSync(join(SCRATCH, "part-")), name);
}

export function writeFile(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export const writeScratch = (name, content) => writeFile(scratchPath(name), content);

/** The interpreter's command for a program by its heading, if there is an interpreter. */
export const interpreted = (path, { interpreter }) => interpreter && { [INTERPRETER]: [interpreter, path] };

/** Times commands in turn. A figure for commands that fail, or print different things, would mean nothing. */
export async function timeInTurn(title, commands, { runs, interpreterRuns = runs, mustAgree = true, onStart }) {
  console.error(`Timing ${title}`);
  const entries = Object.entries(commands).map((entry) => [
    ...entry,
    entry[0] === INTERPRETER ? interpreterRuns : runs,
  ]);
  const { timings, outputsAgree, failures } = await compare(entries, Math.max(runs, interpreterRuns), { onStart });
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
