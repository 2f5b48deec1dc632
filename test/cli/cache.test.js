import { cpSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CacheFile } from "../../dist/src/integrations/fast-start/cache-folder.js";
import { Project, ROOT, success } from "../support/command-line.js";

/** A copy of the package, whose own bytecode can be spoilt. */
class Copy extends Project {
  constructor(files = {}) {
    super(files);
    for (const folder of ["bin", "dist/fast-start"])
      cpSync(join(ROOT, folder), this.path(`copy/${folder}`), { recursive: true });
    const shipped = readdirSync(this.path("copy/dist/fast-start")).find((name) => /^run\..*\.cache$/.test(name));
    this.shipped = this.path(`copy/dist/fast-start/${shipped}`);
  }

  /** Code on the command line is not kept, so only the compiler's bytecode is. */
  run(cache = this.path("cache"), flags = []) {
    const env = { ...process.env, WREN2JS_CACHE: cache };
    return this.node([...flags, "copy/bin/wren2js.js", "-e", "System.print(6 * 7)"], { env });
  }

  get stored() {
    return readdirSync(this.path("cache")).map((name) => this.path(`cache/${name}`));
  }
}

function zeroBlock(path) {
  writeFileSync(path, readFileSync(path).fill(0, 40_960, 45_056));
}

test.each([
  ["is missing", rmSync, []],
  ["has a block of zeros", zeroBlock, []],
  ["is for other flags", () => {}, ["--no-use-osr"]],
])("where the package's bytecode %s, it is made once, and kept", (_, spoil, flags) => {
  const project = new Copy();
  spoil(project.shipped);
  expect(project.run(undefined, flags)).toEqual(success("42\n"));
  expect(project.stored).toHaveLength(1);
  const { ino } = statSync(project.stored[0]);
  expect(project.run(undefined, flags)).toEqual(success("42\n"));
  expect(statSync(project.stored[0]).ino).toBe(ino);
});

test("a damaged file is written again", () => {
  const project = new Copy();
  rmSync(project.shipped);
  project.run();
  zeroBlock(project.stored[0]);
  const damaged = readFileSync(project.stored[0]);
  expect(project.run()).toEqual(success("42\n"));
  expect(readFileSync(project.stored[0]).equals(damaged)).toBe(false);
});

test("a cache that is off, or cannot be written, does no harm", () => {
  const project = new Copy({ file: "" });
  rmSync(project.shipped);
  expect(project.run("")).toEqual(success("42\n"));
  expect(project.run(project.path("file/cache"))).toEqual(success("42\n"));
});

describe("the folder is bounded", () => {
  const namesFor = (count, name) => Array.from({ length: count }, (_, index) => `cache/${name(index)}`);

  function writeAmong(names, size) {
    const project = new Project(Object.fromEntries(names.map((name) => [name, ""])));
    for (const name of names) truncateSync(project.path(name), size);
    vi.stubEnv("WREN2JS_CACHE", project.path("cache"));
    onTestFinished(() => vi.unstubAllEnvs());
    CacheFile.for("new").write(() => [Buffer.from("content")]);
    expect(`${CacheFile.for("new").read()}`).toBe("content");
    return readdirSync(project.path("cache"));
  }

  test("in files, but only its own", () => {
    const left = writeAmong([...namesFor(200, (index) => `wren2js-${index}.json`), "cache/notes.json"], 0);
    expect(left).toHaveLength(64 + 1);
    expect(left).toContain("notes.json");
  });

  test("in bytes", () => {
    const left = writeAmong(
      namesFor(10, (index) => `wren2js-run-${index}.cache`),
      5 * 2 ** 20,
    );
    expect(left).toHaveLength(3 + 1);
  });
});

test("a JavaScript stack names the package's files, and not the place where they were built", () => {
  const project = new Project({
    "main.wren": "class Host {\n  foreign static stack\n}\nSystem.print(Host.stack)",
    "main.foreign.mjs": "export class Host { static get stack() { return new Error().stack; } }",
  });
  expect(project.wren2js(["main.wren"]).stdout).toMatch(/[ (]wren2js\/dist\/fast-start\/run\.cjs:/);
});
