import { cpSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Project, ROOT, success } from "../support/command-line.js";

/** A copy of the package with no bytecode, as on an engine other than the one that built it. */
class OtherEngine extends Project {
  constructor(files = {}) {
    super({ "main.wren": "System.print(6 * 7)", ...files });
    for (const folder of ["bin", "dist/fast-start"])
      cpSync(join(ROOT, folder), this.path(`copy/${folder}`), { recursive: true });
    for (const name of readdirSync(this.path("copy/dist/fast-start"))) {
      if (name.endsWith(".cache")) rmSync(this.path(`copy/dist/fast-start/${name}`));
    }
  }

  run(cache = this.path("cache")) {
    return this.node(["copy/bin/wren2js.js", "main.wren"], { env: { ...process.env, WREN2JS_CACHE: cache } });
  }

  get stored() {
    return readdirSync(this.path("cache")).map((name) => `cache/${name}`);
  }
}

test("bytecode is made once, and kept", () => {
  const project = new OtherEngine();
  expect(project.run()).toEqual(success("42\n"));
  expect(project.stored).toHaveLength(1);
  const { mtimeMs } = statSync(project.path(project.stored[0]));
  expect(project.run()).toEqual(success("42\n"));
  expect(statSync(project.path(project.stored[0])).mtimeMs).toBe(mtimeMs);
});

test("a damaged cache, or none that can be written, does no harm", () => {
  const project = new OtherEngine();
  expect(project.run("")).toEqual(success("42\n"));
  expect(project.run(project.path("main.wren/cache"))).toEqual(success("42\n"));
  project.run();
  project.write({ [project.stored[0]]: "damaged" });
  expect(project.run()).toEqual(success("42\n"));
});

test("old files are removed, but only the cache's own", () => {
  const old = Array.from({ length: 200 }, (_, index) => [`cache/wren2js-${index}.json`, "{}"]);
  const project = new OtherEngine({ ...Object.fromEntries(old), "cache/notes.json": "" });
  expect(project.run()).toEqual(success("42\n"));
  expect(project.stored).toHaveLength(21);
  expect(project.stored).toContain("cache/notes.json");
});

test("a JavaScript stack names the package's files, and not the place where they were built", () => {
  const project = new Project({
    "main.wren": "class Host {\n  foreign static stack\n}\nSystem.print(Host.stack)",
    "main.foreign.mjs": "export class Host { static get stack() { return new Error().stack; } }",
  });
  expect(project.wren2js(["main.wren"]).stdout).toMatch(/[ (]wren2js\/dist\/fast-start\/run\.cjs:/);
});
