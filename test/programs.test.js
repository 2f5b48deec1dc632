// Runs each file in programs/ and compares what it prints with its `// expect:` comments.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "./support/command-line.js";
import { expectedLines, runWren } from "./support/run-wren.js";
import { openVm } from "./support/vm.js";

const FOLDER = join(ROOT, "test", "programs");
const programs = readdirSync(FOLDER, { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".wren") && !path.includes("/lib/"));

function readModule(name) {
  const path = join(FOLDER, `${name}.wren`);
  return name.startsWith("./") && existsSync(path) ? readFileSync(path) : undefined;
}

describe.each([
  ["optimised", { optimize: true }],
  ["unoptimised", { optimize: false }],
  ["compiled for code that is not known yet", { isApart: true, exportsVariables: true }],
  ["with each method analysed alone", { isApart: true, exportsVariables: true, isLarge: true }],
])("%s", (_, options) => {
  test.each(programs)("%s", async (path) => {
    const name = `./${path.replace(/\.wren$/, "")}`;
    const source = readModule(name);
    const { output, failure, diagnostics } = await runWren(source, { ...options, name, modules: readModule });
    expect(diagnostics).toEqual([]);
    expect(failure?.report).toBeUndefined();
    expect(output.split("\n")).toEqual([...expectedLines(source), ""]);
  });
});

// It comes last, since a limit on time changes the core library for the whole process.
describe("in a VM with limits", () => {
  test.each(programs)("%s", async (path) => {
    const name = `./${path.replace(/\.wren$/, "")}`;
    const source = readModule(name);
    const written = [];
    const limits = { milliseconds: 1e6, depth: 5e6 };
    const open = { io: true, os: true, js: true };
    await openVm({ modules: readModule, limits, ...open, write: (text) => written.push(text) }).run(`import "${name}"`);
    expect(written.join("").split("\n")).toEqual([...expectedLines(source), ""]);
  });
});
