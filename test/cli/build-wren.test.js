import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Project, success } from "../support/command-line.js";

const build = (project, ...args) => project.wren2js(["build", "--target", "wren", ...args]);

test("it writes the whole program, with its packages where the interpreter looks", () => {
  const untouched = Buffer.from('\xef\xbb\xbfvar Name = "\xff" // As it is.\r\n', "latin1");
  const project = new Project({
    "app/main.wren": 'import "../lib/name" for Name\nimport "kit" for Kit\nSystem.print(Kit.add(1, to: 2))',
    "lib/name.wren": untouched,
    "node_modules/kit/package.json": '{ "name": "kit", "version": "1.0.0", "main": "src/index.wren" }',
    "node_modules/kit/src/index.wren": 'import "./inner" for Kit',
    "node_modules/kit/src/inner.wren": "class Kit {\n  static add(a, to: b) { a + b }\n}",
  });
  expect(build(project, "app/main.wren", "-o", "out")).toEqual(success(""));
  expect(readFileSync(project.path("out/lib/name.wren"))).toEqual(untouched);
  expect(existsSync(project.path("out/wren_modules/kit/kit.wren"))).toBe(true);
  expect(project.wren2js(["run", "--no-extensions", "out/app/main.wren"])).toEqual(success("3\n"));
});

test("a later build replaces its own files, and removes those that it no longer makes", () => {
  const project = new Project({ "main.wren": 'import "./old"', "old.wren": "" });
  build(project, "main.wren", "-o", "out");
  project.write({ "main.wren": "var a: Num" });
  expect(build(project, "main.wren", "-o", "out")).toEqual(success(""));
  expect(readFileSync(project.path("out/main.wren"), "utf8")).toBe("var a");
  expect(existsSync(project.path("out/old.wren"))).toBe(false);
});

test("it writes nothing after an error, over a source, or with a flag for JavaScript", () => {
  const project = new Project({ "src/main.wren": "var a: Num", "main.wren": "// Mine.", "web.wren": 'import "js"' });
  const refused = build(project, "web.wren", "-o", "out");
  expect([refused.status, existsSync(project.path("out"))]).toEqual([65, false]);
  expect(refused.stderr).toContain("web.wren:1:8");
  expect(build(project, "src/main.wren", "-o", ".").status).toBe(73);
  expect(readFileSync(project.path("main.wren"), "utf8")).toBe("// Mine.");
  expect(build(project, "src/main.wren", "--bundle", "-o", "a.mjs").status).toBe(64);
});
