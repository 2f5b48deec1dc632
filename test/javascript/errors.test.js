// An abort, as JavaScript and a report show it.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../../dist/src/index.js";
import { BUNDLERS, WAYS_TO_RUN } from "../support/bundlers.js";
import { Project, ROOT } from "../support/command-line.js";

const SAFE = `class Safe {
  static open(code) {
    [code].each {|digit| digit.turn() }
  }
}`;
const FRAMES =
  /^WrenError: Num does not .*\n(.*\n)*? {4}at .* \(.*safe\.wren:3:32\)\n(.*\n)*? {4}at open\(_\) \(.*safe\.wren:3:12\)\n/;

describe("a WrenError's stack has Wren's positions", () => {
  const FILES = {
    "safe.wren": SAFE,
    "app.mjs": 'import { Safe } from "./safe.wren";\ntry { Safe.open(1); } catch (error) { console.log(error.stack); }',
  };

  test("in the API", async () => {
    const error = await run(`${SAFE}\nSafe.open(1)`, { name: "./safe" }).catch((thrown) => thrown);
    expect(error.stack).toMatch(FRAMES);
    expect(error.wrenStack.at(-1)).toStrictEqual({ module: "./safe", line: 6, name: "(script)" });
  });

  test("under the loader", () => expect(WAYS_TO_RUN.loader(new Project(FILES)).stdout).toMatch(FRAMES));

  test("in a bundle", () => {
    const project = new Project({ ...FILES, "app.mjs": FILES["app.mjs"].replace(".wren", ".mjs") });
    project.wren2js(["build", "safe.wren", "--bundle", "--minify", "-o", "safe.mjs"]);
    expect(project.node(["--enable-source-maps", "app.mjs"]).stdout).toMatch(FRAMES);
    expect(project.node(["app.mjs"]).stdout).toContain("at open(_) (./safe.wren:3:1)");
  });

  test.each(Object.keys(BUNDLERS))("through the source map of %s", async (name) => {
    const project = new Project(FILES);
    await BUNDLERS[name](project);
    expect(project.node(["--enable-source-maps", "out/app.mjs"]).stdout).toMatch(FRAMES);
  });

  test("in vitest's report", () => {
    const project = new Project({
      "safe.wren": SAFE,
      "vite.config.mjs": 'import wren from "wren2js/vite";\nexport default { plugins: [wren()] };',
      "safe.test.js":
        'import { test } from "vitest";\nimport { Safe } from "./safe.wren";\ntest("a", () => Safe.open(1));',
    }).link("vitest");
    const env = { ...process.env, NO_COLOR: "1" };
    const { stderr } = project.node([join(ROOT, "node_modules/vitest/vitest.mjs"), "run"], { env });
    expect(stderr).toMatch(/safe\.wren:3:32\n[\s\S]*digit\.turn\(\)[\s\S]*open\(_\) safe\.wren:3:12/);
  });
});

describe("an exception from JavaScript", () => {
  test("is the cause", async () => {
    const thrown = new TypeError("no");
    const fail = () => {
      throw thrown;
    };
    const foreign = { "./main": { Host: { fail, later: async () => fail() } } };
    const head = "class Host {\n  foreign static fail()\n  foreign static later()\n}\n";
    const errorOf = (line) => run(head + line, { foreign }).catch((error) => error);
    expect((await errorOf("Host.fail()")).cause).toBe(thrown);
    expect((await errorOf("Fiber.new { Host.later() }.call()")).cause).toBe(thrown);
    expect(await errorOf('Fiber.abort("no")')).not.toHaveProperty("cause");
  });

  const CODE =
    'function check() {\n  throw new TypeError("né");\n}\nexport class Host {\n  static fail() { check(); }\n}';
  test.each([
    ["foreign code", "class Host { foreign static fail() }\nHost.fail()"],
    ["a send", 'import "js:./main.foreign.mjs" for Host\nHost.fail()'],
  ])("from %s is in the report, with its own calls alone", (_, source) => {
    const project = new Project({ "main.wren": source, "main.foreign.mjs": CODE });
    const report =
      /^né\n\[\.\/main line 2\] in \(script\)\nCaused by TypeError: né\n +at check \(.*\n +at \S*fail .*\n$/;
    expect(WAYS_TO_RUN.run(project).stderr).toMatch(report);
    expect(WAYS_TO_RUN["build --bundle"](project).stderr).toMatch(report);
  });
});

test.each(["run", "build --bundle"])("under %s, an error object is shown under its first line", (way) => {
  const reportOf = (body) => {
    const source = `class Fault {\n  construct new() {}\n  toString { ${body} }\n}\nFiber.abort(Fault.new())`;
    return WAYS_TO_RUN[way](new Project({ "main.wren": source }));
  };
  const trace = "[./main line 5] in (script)\n";
  expect(reportOf('"né %(1)"')).toEqual({ status: 70, stdout: "", stderr: `[error object]\nné 1\n${trace}` });
  expect(reportOf("1.absent")).toEqual({ status: 70, stdout: "", stderr: `[error object]\n${trace}` });
});
