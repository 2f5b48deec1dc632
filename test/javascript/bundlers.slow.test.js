import { readdirSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import { watch } from "rollup";
import { SourceMapConsumer } from "source-map";
import { describe, expect, test } from "vitest";
import webpack from "webpack";
import forEsbuild from "../../dist/src/integrations/esbuild.js";
import forRollup from "../../dist/src/integrations/rollup.js";
import { BUNDLERS, webpackOptions } from "../support/bundlers.js";
import { Project, success } from "../support/command-line.js";

const FILES = {
  "app.mjs": `import { Walker as First, walk } from "./first.wren";
import { Walker as Second, visit } from "./second.wren";
console.log(First === Second, [...walk(visit)].join());`,
  "first.wren": 'import "./shared" for Walker\nvar walk = Fn.new {|visit| Fiber.new { Walker.marker(visit) } }',
  "second.wren": 'import "./shared" for Walker\nvar visit = Fn.new {|word| Fiber.yield(Walker.shout(word)) }',
  "shared.wren":
    'System.print("once")\nclass Walker {\n  foreign static shout(text)\n  static marker(visit) { ["é", "b"].each(visit) }\n}',
  "shared.foreign.mjs": "export class Walker { static shout(text) { return text.toUpperCase(); } }",
};
const PRINTED = success("once\ntrue É,B\n");

describe.each(Object.keys(BUNDLERS))("%s", (name) => {
  test("entries share a module, and the source map leads to Wren", async () => {
    const project = new Project(FILES);
    await BUNDLERS[name](project);
    expect(project.node(["out/app.mjs"])).toEqual(PRINTED);

    const before = readFileSync(project.path("out/app.mjs"), "utf8").split(".marker_1(")[0].split("\n");
    const consumer = await new SourceMapConsumer(readFileSync(project.path("out/app.mjs.map"), "utf8"));
    const original = consumer.originalPositionFor({ line: before.length, column: before.at(-1).length + 1 });
    expect(original).toMatchObject({ source: expect.stringContaining("first.wren"), line: 2, column: 46 });
  });

  test("a path may hold a #", async () => {
    const moved = Object.entries(FILES).map(([path, text]) => [`a b#c/${path}`, text]);
    const project = new Project(Object.fromEntries(moved));
    const inner = { folder: project.path("a b#c"), path: (path) => project.path(`a b#c/${path}`) };
    await BUNDLERS[name](inner);
    expect(project.node(["a b#c/out/app.mjs"])).toEqual(PRINTED);
  });

  test("the same sources give the same code in any folder, and declarations on request", async () => {
    const [first, second] = [new Project(FILES), new Project(FILES)];
    await BUNDLERS[name](first, { dts: true });
    await BUNDLERS[name](second);
    // A bundler's own comments name each file from the working folder.
    const codeOf = (project) => readFileSync(project.path("out/app.mjs"), "utf8").replace(/^\s*(;?\/\/|\/\*).*/gm, "");
    expect(codeOf(first)).toBe(codeOf(second));
    expect(codeOf(first)).toContain('"./shared"');

    const declared = ({ folder }) => readdirSync(folder).filter((file) => file.endsWith(".ts"));
    expect([declared(first), declared(second)]).toEqual([["first.d.wren.ts", "second.d.wren.ts"], []]);
    expect(readFileSync(first.path("first.d.wren.ts"), "utf8")).toContain("marker(visit: any): any;");
  });

  test("an error has its position", async () => {
    const project = new Project({ ...FILES, "shared.wren": "\nvar = 1" });
    await expect(BUNDLERS[name](project)).rejects.toThrow(/shared\.wren:2:5/);
  });
});

/** Each starts watching, and gives a function that stops. */
const WATCHERS = {
  async esbuild(project) {
    const options = { entryPoints: [project.path("app.mjs")], outfile: project.path("out/app.mjs") };
    const context = await esbuild.context({ ...options, bundle: true, format: "esm", plugins: [forEsbuild()] });
    await context.watch();
    return () => context.dispose();
  },
  async rollup(project) {
    const watcher = watch({
      input: project.path("app.mjs"),
      plugins: [forRollup()],
      output: { file: project.path("out/app.mjs") },
      onwarn() {},
    });
    return () => watcher.close();
  },
  async webpack(project) {
    const watching = webpack({ ...webpackOptions(project), mode: "development" }).watch({}, () => {});
    return () => promisify(watching.close).call(watching);
  },
};

test.each(Object.keys(WATCHERS))("%s builds again when an imported module changes", async (name) => {
  const project = new Project(FILES);
  const stop = await WATCHERS[name](project);
  const printed = () => expect.poll(() => project.node(["out/app.mjs"]).stdout, { timeout: 60_000, interval: 300 });
  try {
    await printed().toContain("once");
    project.write({ "shared.wren": FILES["shared.wren"].replace("once", "changed") });
    await printed().toContain("changed");
  } finally {
    await stop();
  }
});

describe("the Node loader", () => {
  const runApp = (files, ...flags) =>
    new Project(files).link().node([...flags, "--import", "wren2js/register", "app.mjs"]);

  test("entries share a module", () => {
    expect(runApp(FILES)).toEqual(PRINTED);
  });

  test("an entry waits for a shared module that is asleep, unless the two wait for each other", () => {
    const sleep = 'import "timer" for Timer\nTimer.sleep(5)';
    const files = {
      "app.mjs":
        'import { Word } from "./first.wren";\nimport { Word as Same } from "./second.wren";\nconsole.log(Word, Same);',
      "first.wren": 'import "./shared" for Word\nimport "./second"',
      "second.wren": 'import "./shared" for Word',
      "shared.wren": `${sleep}\nimport "./second"\nvar Word = "set"`,
    };
    expect(runApp({ ...files, "shared.wren": `${sleep}\nvar Word = "set"` })).toEqual(success("set set\n"));
    expect(runApp(files)).toEqual(success("set set\n"));
  });

  test("errors have their Wren positions", () => {
    expect(runApp({ ...FILES, "shared.wren": "\nvar = 1" }).stderr).toContain("shared.wren:2:5");
    expect(runApp({ ...FILES, "shared.wren": "\nnull.boom" }).stderr).toMatch(/at \(script\) .*shared\.wren:2:6/);
  });

  test("paths may hold any character", () => {
    const files = {
      "app.mjs": 'import "./a%20%231%25%3F%C3%A9/main.wren";',
      "a #1%?é/main.wren": 'import "./lib"',
      "a #1%?é/lib.wren": "System.print(1)",
    };
    expect(runApp(files)).toEqual(success("1\n"));
  });
});
