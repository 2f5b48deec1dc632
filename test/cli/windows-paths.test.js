// What Windows needs, as far as any system can test it. windows.slow.test.js tries it on Windows' own Node.
import { expect, test } from "vitest";
import { expandWildcards } from "../../dist/src/integrations/wildcards.js";
import { importWithSlashes, nameOfFile } from "../../dist/src/integrations/windows-paths.js";
import { resolveImport } from "../../dist/src/program/module-names.js";
import { Project } from "../support/command-line.js";

test("a module on a share finds its neighbours there", () => {
  const entry = nameOfFile("\\\\server\\share\\app\\main.wren", true);
  expect(entry).toBe("//server/share/app/main");
  expect(resolveImport(entry, "../lib/shapes")).toBe("//server/share/lib/shapes");
  expect(resolveImport(nameOfFile("//app/main.wren", false), "./shapes")).toBe("/app/shapes");
});

test("a backslash separates the folders of an import only on Windows", () => {
  expect(importWithSlashes("..\\lib\\plain", true)).toBe("../lib/plain");
  expect(importWithSlashes(".\\plain", false)).toBe(".\\plain");
});

test("wildcards that no shell has expanded match Wren files", () => {
  const project = new Project({
    "src/a.wren": "(",
    "src/b+.wren": "",
    "src/.c.wren": "(",
    "src/d.txt": "",
    "src/in/e.wren": "",
  });
  const matches = (pattern) => expandWildcards(project.path(pattern));
  expect(matches("src/*.wren")).toEqual([project.path("src/a.wren"), project.path("src/b+.wren")]);
  expect(matches("*/in/?.wren")).toEqual([project.path("src/in/e.wren")]);
  expect(project.wren2js(["check", "src/*.wren"]).status).toBe(65);
  expect(project.wren2js(["check", "src/z*.wren"]).status).toBe(66);
  expect(project.wren2js(["build", "src/b*.wren", "-o", "out"]).status).toBe(0);
});
