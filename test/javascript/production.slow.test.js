// In a production build, a plugin compiles all the Wren as one program, and links the runtime for it.
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import { describe, expect, test } from "vitest";
import webpack from "webpack";
import { compile } from "../../dist/src/index.js";
import forEsbuild from "../../dist/src/integrations/esbuild.js";
import forRollup from "../../dist/src/integrations/rollup.js";
import { BUNDLERS, webpackOptions } from "../support/bundlers.js";
import { Project, ROOT, success } from "../support/command-line.js";

/** A method of the runtime that none of these programs sends. */
const UNUSED = "$get_cbrt";
const codeOf = (project) => readFileSync(project.path("out/app.mjs"), "utf8");

/** `twice` is right only if it was compiled with the yield in view. */
const TWICE = "class Twice {\n  static of(fn) { fn.call() + fn.call() }\n}\n";
const YIELDING = `import "./twice" for Twice
var fiber = Fiber.new { Twice.of { Fiber.yield() } }
fiber.call()
fiber.call(1)
System.print(fiber.call(2))`;
const PLAIN = 'import "./twice" for Twice\nSystem.print(Twice.of { 1 })';
const SHARING = { "twice.wren": TWICE, "plain.wren": PLAIN, "yielding.wren": YIELDING };

describe.each(Object.entries(BUNDLERS))("%s", (_, bundle) => {
  test("finds Wren behind JavaScript, foreign code and js: imports, and leaves out what none of it uses", async () => {
    const project = new Project({
      ...SHARING,
      "app.mjs": 'import "./plain.wren";\nimport "./deep.mjs";',
      "deep.mjs": 'import "./bound.wren";',
      "bound.wren": "class Bound {\n  foreign static one\n}\nSystem.print(Bound.one)",
      "bound.foreign.js": 'import "./scripted.wren";\nexport class Bound { static get one() { return 1; } }',
      "scripted.wren": 'import "js:./last.mjs" for last\nSystem.print(last.toString.trim("x"))',
      "last.mjs": 'import "./yielding.wren";\nexport const last = "xyx";',
    });
    await bundle(project);
    expect(project.node(["out/app.mjs"])).toEqual(success("2\n3\ny\n1\n"));
    expect(codeOf(project)).not.toContain(UNUSED);
  });

  test("keeps the whole runtime for a compiled library that shares it", async () => {
    const source = 'var pad = Fn.new {|box| Fiber.new { box.text }.call().trimStart("x") }';
    const project = new Project({
      "library.mjs": compile(source, { runtime: `${ROOT}/dist/runtime` }).code,
      "box.wren": 'class Box {\n  static text { "xy" }\n}',
      "app.mjs": 'import { Box } from "./box.wren";\nimport { pad } from "./library.mjs";\nconsole.log(pad(Box));',
      "use.mjs": 'import "./out/app.mjs";',
    });
    await bundle(project);
    expect(project.node(["use.mjs"])).toEqual(success("y\n"));
  });

  test.each([
    ["only runs it", 'import "./box.wren";', "1\n"],
    ["uses it elsewhere", 'import "./box.wren";\nimport "./use.mjs";', "1\nnever sent\n"],
    [
      "imports it lazily",
      'import "./box.wren";\nimport("./box.wren").then(({ Box }) => console.log(Box.text));',
      "1\nnever sent\n",
    ],
  ])("keeps what Wren exports only if it is wanted, where JavaScript %s", async (_, app, output) => {
    const project = new Project({
      "box.wren": 'class Box {\n  static text { "never sent" }\n}\nSystem.print(1)',
      "use.mjs": 'import { Box } from "./again.mjs";\nconsole.log(Box.text);',
      "again.mjs": 'export * from "./box.wren";',
      "app.mjs": app,
    });
    await bundle(project);
    expect(project.node(["out/app.mjs"])).toEqual(success(output));
    expect(codeOf(project).includes("never sent")).toBe(output.includes("never sent"));
  });

  test("compiles each file apart on request", async () => {
    const project = new Project({ ...SHARING, "app.mjs": 'import "./plain.wren";' });
    await bundle(project, { wholeProgram: false });
    expect(project.node(["out/app.mjs"])).toEqual(success("2\n"));
    expect(codeOf(project)).toContain(UNUSED);
  });
});

test("esbuild compiles each file apart if another plugin may hide some", async () => {
  const project = new Project({
    ...SHARING,
    "app.mjs": 'import "./plain.wren";\nimport "./page.view";',
    "page.view": "",
  });
  const views = {
    name: "views",
    setup: (build) => build.onLoad({ filter: /\.view$/ }, () => ({ contents: 'import "./yielding.wren";' })),
  };
  const files = { entryPoints: [project.path("app.mjs")], outfile: project.path("out/app.mjs") };
  await esbuild.build({ ...files, bundle: true, format: "esm", plugins: [forEsbuild(), views] });
  expect(project.node(["out/app.mjs"])).toEqual(success("2\n3\n"));
});

test("Rollup finds a lazy import and another plugin's chunk, however few files it may open", async () => {
  const project = new Project({
    ...SHARING,
    "lazy.wren": 'System.print("lazy".trim("l"))',
    "app.mjs": 'import "./plain.wren";\nawait import("./lazy.wren");\nawait import("./EXTRA.js".toLowerCase());',
  });
  const emitting = {
    name: "emitting",
    buildStart() {
      this.emitFile({ type: "chunk", id: project.path("yielding.wren"), fileName: "extra.js" });
    },
  };
  const built = await rollup({
    input: project.path("app.mjs"),
    plugins: [forRollup(), emitting],
    maxParallelFileOps: 1,
  });
  await built.write({ dir: project.path("out"), entryFileNames: "app.mjs" });
  project.write({ "out/package.json": '{ "type": "module" }' });
  expect(project.node(["out/app.mjs"])).toEqual(success("2\nazy\n3\n"));
});

test("webpack's cache keeps no module that was compiled for another program", async () => {
  const project = new Project({ ...SHARING, "app.mjs": 'import "./plain.wren";' });
  const cache = { type: "filesystem", cacheDirectory: project.path("cache") };
  const build = async () => {
    const compiler = webpack({ ...webpackOptions(project), cache });
    await promisify(compiler.run.bind(compiler))();
    await promisify(compiler.close.bind(compiler))();
  };
  await build();
  project.write({ "app.mjs": 'import "./plain.wren";\nimport "./yielding.wren";' });
  await build();
  expect(project.node(["out/app.mjs"])).toEqual(success("2\n3\n"));
});
