import { spawn } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, Project, ROOT, success } from "../support/command-line.js";

const FILES = {
  "package.json": '{ "type": "module" }',
  "src/main.wren": 'import "../lib/host" for Host\nSystem.print(Host.answer())',
  "lib/host.wren": "class Host {\n  foreign static answer()\n}",
  "lib/host.foreign.ts":
    'import legacy from "legacy";\nexport class Host {\n  static answer(): string { return legacy(); }\n}',
  "node_modules/legacy/package.json": "{}",
  "node_modules/legacy/index.js":
    'const { basename } = require("node:path");\nmodule.exports = () => basename(__filename).split(".").pop() + " " + typeof __dirname;',
};

describe.each([
  ["a folder", ["-o", "out"]],
  ["a bundle", ["--bundle", "-o", "out/main.js"]],
])("in %s", (_, flags) => {
  const built = (project, ...more) => project.wren2js(["build", ...more, "src/main.wren", ...flags]);

  test("a CommonJS package has __filename and __dirname", () => {
    const project = new Project(FILES);
    expect(built(project)).toEqual(success(""));
    rmSync(project.path("node_modules"), { recursive: true });
    expect(project.node(["out/main.js"])).toEqual(success("js string\n"));
  });

  test.each([[["--external", "other", "--external", "legacy"]], [["--external", "*"]]])(
    "%j leaves a package out",
    (external) => {
      const project = new Project(FILES);
      expect(built(project, ...external)).toEqual(success(""));
      project.write({ "node_modules/legacy/index.js": 'module.exports = () => "changed";' });
      expect(project.node(["out/main.js"])).toEqual(success("changed\n"));
    },
  );

  test("the source map leads to foreign code", () => {
    const project = new Project({
      ...FILES,
      "node_modules/legacy/index.js": "module.exports = () =>\n  new Error().stack;",
    });
    built(project);
    const { stdout } = project.node(["--enable-source-maps", "out/main.js"]);
    expect(stdout).toContain(`${project.path("node_modules/legacy/index.js")}:2:3`);
    expect(stdout).toContain(`${project.path("lib/host.foreign.ts")}:3:36`);
  });

  test("the output is the same wherever the sources are", () => {
    const project = new Project(FILES);
    const outputIn = (folder, cwd) => {
      const [entry, out] = [join(folder, "src/main.wren"), join(folder, "out")];
      const absolute = flags.map((flag) => flag.replace(/^out/, out));
      expect(project.wren2js(["build", entry, ...absolute], { cwd })).toEqual(success(""));
      const names = readdirSync(out, { recursive: true }).filter((name) => name.includes("."));
      return names.sort().map((name) => [name, readFileSync(join(out, name), "utf8")]);
    };
    const deeper = new Project().path("much/deeper");
    cpSync(project.folder, deeper, { recursive: true });
    const output = outputIn(project.folder, project.folder);
    expect(outputIn(deeper, ROOT)).toEqual(output);
    expect(output.join()).not.toContain(project.folder);
  });
});

test("a package that is not installed names --external", () => {
  const project = new Project({ ...FILES, "lib/host.foreign.ts": 'export { Host } from "absent";' });
  const { status, stderr } = project.wren2js(["build", "src/main.wren", "-o", "out"]);
  expect([status, stderr]).toEqual([65, expect.stringContaining('pass --external "absent"')]);
});

describe("--dts-beside", () => {
  const BOX = 'class Box {\n  construct new() {}\n  size() -> Num { 1 }\n  size_0 -> String { "" }\n}';

  test("TypeScript finds the declarations, with the classes of packages", () => {
    const project = new Project({
      "shapes.wren": 'import "kit" for Box',
      "node_modules/kit/package.json": '{ "name": "kit", "main": "box.wren" }',
      "node_modules/kit/box.wren": 'import "./inner" for Box',
      "node_modules/kit/inner.wren": BOX,
      "app.mts": `import { Box } from "./shapes.wren";\nconst size: number = Box.new().size_0();
// @ts-expect-error\nconst wrong: string = Box.new().size();`,
    });
    expect(project.wren2js(["build", "shapes.wren", "--dts-beside"])).toEqual(success(""));
    const flags = "--strict --noEmit --allowArbitraryExtensions --module preserve --lib es2022".split(" ");
    expect(project.node([join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, "app.mts"])).toEqual(success(""));
  });

  test("--watch keeps them current", async () => {
    const project = new Project({ "shapes.wren": "var first = 1" });
    const watcher = spawn(process.execPath, [BIN, "build", "shapes.wren", "--dts-beside", "--watch"], {
      cwd: project.folder,
    });
    onTestFinished(() => watcher.kill());
    const declared = () =>
      expect.poll(() => readFileSync(project.path("shapes.d.wren.ts"), "utf8"), { timeout: 30_000 });
    await declared().toContain("first$export: number");
    project.write({ "shapes.wren": 'var second = ""' });
    await declared().toContain("second$export: string");
  });

  test("a file that is current is not touched, and one written by hand is kept", () => {
    const project = new Project({ "shapes.wren": BOX });
    const build = () => project.wren2js(["build", "shapes.wren", "--dts-beside"]).status;
    const written = () => statSync(project.path("shapes.d.wren.ts")).mtimeMs;
    expect([build(), written()]).toEqual([build(), written()]);
    project.write({ "shapes.d.wren.ts": "// mine" });
    expect([build(), readFileSync(project.path("shapes.d.wren.ts"), "utf8")]).toEqual([73, "// mine"]);
  });
});
