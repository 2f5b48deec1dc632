import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, Project, success } from "../support/command-line.js";

const PROGRAM = {
  "app/main.wren":
    'import "../lib #1/shapes" for Shape\nimport "random"\nSystem.print(Shape.area(3))\nShape.area(null)',
  "lib #1/shapes.wren": "class Shape {\n  static area(side) { side * side }\n}",
};
const FAILURE = {
  status: 70,
  stdout: "9\n",
  stderr: "Null does not implement '*(_)'.\n[./lib #1/shapes line 2] in area(_)\n[./app/main line 4] in (script)\n",
};

test("a folder runs wherever it is moved, and a ../ import stays inside it", () => {
  const project = new Project(PROGRAM);
  expect(project.wren2js(["build", "app/main.wren", "-o", "out"])).toEqual(success(""));
  expect(readdirSync(project.folder).sort()).toEqual(["app", "lib #1", "out"]);
  expect(existsSync(project.path("out/_parent/lib #1/shapes.js.map"))).toBe(true);
  const elsewhere = new Project();
  renameSync(project.path("out"), elsewhere.path("moved"));
  expect(elsewhere.node(["moved/main.js"])).toEqual(FAILURE);
});

test.each([[[]], [["--minify"]]])("a bundle built with %j runs alone, and reports Wren frames", (flags) => {
  const project = new Project(PROGRAM);
  project.wren2js(["build", "app/main.wren", "--bundle", ...flags, "-o", "app.mjs"]);
  expect(new Project({ "app.mjs": readFileSync(project.path("app.mjs")) }).node(["app.mjs"])).toEqual(FAILURE);
});

test("a bundle holds only what the program can use", () => {
  const bundleOf = (source, ...flags) => {
    const project = new Project({ "main.wren": source });
    project.wren2js(["build", "main.wren", "--bundle", ...flags, "-o", "main.mjs"]);
    return readFileSync(project.path("main.mjs"), "utf8");
  };
  const parts = {
    Well512: 'import "random"',
    parseModule: 'import "meta"',
    "Cannot call root fiber": "Fiber.current",
    MapIndex: "System.print({})",
    shiftedSine: "1.sin",
    wrapObject: "var exported",
  };
  const hello = bundleOf('System.print("Hello")');
  for (const [marker, source] of Object.entries(parts)) {
    expect(hello).not.toContain(marker);
    expect(bundleOf(source)).toContain(marker);
  }
});

test("a built program recurses deeply, with or without --stack-size", () => {
  const project = new Project({
    "main.wren": "var f\nf = Fn.new {|n| n == 0 ? 0 : f.call(n - 1) + 1 }\nSystem.print(f.call(200000))",
  });
  for (const flags of [[], ["--stack-size", "128"], ["--stack-size", "1024", "--target", "browser"]]) {
    expect(project.wren2js(["build", "main.wren", "-o", "out", ...flags])).toEqual(success(""));
    expect(project.node(["out/main.js"])).toEqual(success("200000\n"));
  }
});

test("entries that import one another each run alone", () => {
  const project = new Project({ "a.wren": 'System.print("a")\nimport "./b"', "b.wren": 'System.print("b")' });
  project.wren2js(["build", "a.wren", "b.wren", "-o", "out"]);
  expect([project.node(["out/a.js"]), project.node(["out/b.js"])]).toEqual([success("a\nb\n"), success("b\n")]);
});

test("an optional import is a warning, and fails only when it is reached", () => {
  const project = new Project({ "main.wren": 'System.print(Fiber.new {\n  import "./optional"\n}.try())' });
  expect(project.wren2js(["build", "main.wren", "-o", "out"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Warning"),
  });
  expect(project.node(["out/main.js"])).toEqual(success("Could not load module './optional'.\n"));
});

test("a send that must fail is a warning, which --strict makes an error", () => {
  const project = new Project({ "main.wren": "System.print([1].length)" });
  const warned = { stderr: expect.stringMatching(/Warning.*length/) };
  expect(project.wren2js(["build", "main.wren", "-o", "out", "--strict"])).toMatchObject({ status: 65, ...warned });
  expect(existsSync(project.path("out"))).toBe(false);
  expect(project.wren2js(["build", "main.wren", "-o", "out"])).toMatchObject({ status: 0, ...warned });
});

test("--target browser names the import that needs Node", () => {
  const project = new Project({ "main.wren": 'import "timer"\nimport "io"' });
  const { status, stderr } = project.wren2js(["build", "main.wren", "--target", "browser", "-o", "out"]);
  expect([status, stderr]).toEqual([65, expect.stringMatching(/line 2\].*'io' needs Node/)]);
});

test.each([[["-o", "out"]], [["--bundle", "-o", "out/main.js"]]])(
  "source maps from %j lead Node to the Wren line",
  (flags) => {
    const project = new Project({
      "package.json": '{ "type": "module" }',
      "main.wren": 'class Probe {\n  foreign static where()\n}\nSystem.print(["é", Probe.where()][1])',
      "main.foreign.js":
        "export class Probe { static where() { Error.stackTraceLimit = 20; return new Error().stack; } }",
    });
    project.wren2js(["build", "main.wren", ...flags]);
    expect(project.node(["--enable-source-maps", "out/main.js"]).stdout).toContain(`${project.path("main.wren")}:4:26`);
  },
);

describe("nothing is lost", () => {
  test("a failed build leaves earlier output as it was", () => {
    const project = new Project({ "main.wren": "System.print(1)" });
    project.wren2js(["build", "main.wren", "-o", "out"]);
    project.write({ "main.wren": 'System.print(2)\nimport "./gone"' });
    expect(project.wren2js(["build", "main.wren", "-o", "out"]).status).toBe(65);
    expect(project.node(["out/main.js"])).toEqual(success("1\n"));
  });

  test.each([
    [["--bundle", "-o", "main.wren"], "main.wren"],
    [["--bundle", "-o", "main.foreign.js"], "main.foreign.js"],
    [["-o", "."], "main.js"],
  ])("%j does not overwrite %s", (flags, name) => {
    const files = { "main.wren": "System.print(1)", "main.foreign.js": "// mine", "main.js": "// mine" };
    const project = new Project(files);
    expect(project.wren2js(["build", "main.wren", ...flags]).status).toBe(73);
    expect(readFileSync(project.path(name), "utf8")).toBe(files[name]);
    expect(readdirSync(project.folder)).toHaveLength(3);
  });

  test("a link cannot lead output out of its folder", () => {
    const project = new Project({
      "main.wren": 'import "./sub/lib"',
      "sub/lib.wren": "",
      "out/keep": "",
      "outside/keep": "",
    });
    symlinkSync(project.path("outside"), project.path("out/sub"), "junction");
    expect(project.wren2js(["build", "main.wren", "-o", "out"]).status).toBe(73);
    expect(readdirSync(project.path("outside"))).toEqual(["keep"]);
  });
});

test.each([
  ["a Wren import", { "main.wren": 'import "./lib"', "lib.wren": "var = 1" }, "lib.wren", (n) => `System.print(${n})`],
  ["a package", { "main.wren": 'import "kit"' }, "wren_modules/kit/kit.wren", (n) => `System.print(${n})`],
  [
    "an import of foreign code",
    {
      "main.wren": "class Host {\n  foreign static start()\n}",
      "main.foreign.mjs": 'import "./lib.mjs";\nexport class Host { static start() {} }',
      "lib.mjs": "let = ;",
    },
    "lib.mjs",
    (n) => `console.log(${n})`,
  ],
  [
    "an import of JavaScript that is missing",
    { "main.wren": 'import "js:./later.mjs" for value\nSystem.print(value)' },
    "later.mjs",
    (number) => `export const value = ${number};`,
  ],
])("--watch outlives an error in %s, and builds again at each change", async (_, files, changed, printing) => {
  const project = new Project(files);
  const watcher = spawn(process.execPath, [BIN, "build", "main.wren", "-o", "out", "--watch"], { cwd: project.folder });
  onTestFinished(() => watcher.kill());
  let log = "";
  watcher.stderr.on("data", (text) => {
    log += text;
  });
  await expect.poll(() => log, { timeout: 30_000 }).toContain("The build failed");
  for (const number of [1, 2]) {
    project.write({ [changed]: printing(number) });
    await expect.poll(() => project.node(["out/main.js"]).stdout, { timeout: 30_000 }).toBe(`${number}\n`);
  }
});
