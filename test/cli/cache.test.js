import { readdirSync, readFileSync, statSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { Project, success } from "../support/command-line.js";

const PADDING = `// ${"Only a large program is stored. ".repeat(300)}\n`;

class CachedProject extends Project {
  constructor(main, files = {}) {
    super({ "main.wren": PADDING + main, ...files });
  }

  run(flags = [], cache = this.path("cache")) {
    return this.wren2js(["run", ...flags, "main.wren"], { env: { ...process.env, WREN2JS_CACHE: cache } });
  }

  get stored() {
    return readdirSync(this.path("cache")).map((name) => `cache/${name}`);
  }

  editStored(edit) {
    for (const name of this.stored) this.write({ [name]: edit(readFileSync(this.path(name), "utf8")) });
  }
}

/** Changes the stored code of `System.print(6 * 7)`, but not the stored source, so that its use shows. */
const tamper = (text) => text.replace("print_1(6 * 7)", "print_1(6 * 9)");

test("a second run uses the stored code, unless another build of the compiler made it", () => {
  const project = new CachedProject("System.print(6 * 7)");
  expect(project.run()).toEqual(success("42\n"));
  project.editStored(tamper);
  expect(project.run()).toEqual(success("54\n"));
  expect(project.run([], "")).toEqual(success("42\n"));
  project.editStored((text) => text.replace('"stamp":"', '"stamp":"0'));
  expect(project.run()).toEqual(success("42\n"));
});

test("a change to a module is seen, even with its size and time kept", () => {
  const project = new CachedProject('import "./lib"', { "lib.wren": "System.print(1)" });
  expect(project.run()).toEqual(success("1\n"));
  const { atime, mtime } = statSync(project.path("lib.wren"));
  project.write({ "lib.wren": "System.print(2)" });
  utimesSync(project.path("lib.wren"), atime, mtime);
  expect(project.run()).toEqual(success("2\n"));
});

test("a new module, a new foreign file and other flags are seen", () => {
  const project = new CachedProject(`System.print(Fiber.new { assert(false, "checked") }.try())
Fiber.new {
  import "./optional"
}.try()`);
  expect(project.run()).toEqual(success("checked\n"));
  expect(project.run(["--assert", "off"])).toEqual(success("null\n"));
  project.write({ "optional.wren": "System.print(1)\nclass Host {\n  foreign static two\n}\nSystem.print(Host.two)" });
  expect(project.run()).toEqual(success("checked\n1\n"));
  project.write({ "optional.foreign.mjs": "export class Host { static two = 2; }" });
  expect(project.run()).toEqual(success("checked\n1\n2\n"));
});

test("stored code has the same traces, and can import through Meta", () => {
  const project = new CachedProject('import "meta" for Meta\nMeta.eval("import \\"./late\\"")', {
    "late.wren": "\nnull.boom",
  });
  const first = project.run();
  expect(first.stderr).toMatch(/\[\.\/late line 2\].*\[\.\/main line 3\]/s);
  expect(project.stored).toHaveLength(1);
  expect(project.run()).toEqual(first);
});

test("a damaged cache, or none that can be written, does no harm", () => {
  const project = new CachedProject("System.print(6 * 7)");
  expect(project.run([], project.path("main.wren/cache"))).toEqual(success("42\n"));
  project.run();
  project.editStored((text) => text.slice(0, 100));
  expect(project.run()).toEqual(success("42\n"));
});

test("old files are removed, but only the cache's own", () => {
  const old = Array.from({ length: 200 }, (_, index) => [`cache/wren2js-${index}.json`, ""]);
  const project = new CachedProject("", { ...Object.fromEntries(old), "cache/notes.json": "" });
  project.run();
  expect(project.stored).toHaveLength(101);
  expect(project.stored).toContain("cache/notes.json");
});
