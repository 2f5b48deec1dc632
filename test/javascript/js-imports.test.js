// `js` and `js:` in each way to run a program. `js-module.test.js` has what the values answer.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/src/index.js";
import { WAYS_TO_RUN } from "../support/bundlers.js";
import { Project, success } from "../support/command-line.js";

const FILES = {
  "app.mjs": 'import "./main.wren";',
  "main.wren": `
    import "js" for Js, console
    import "js:./tools.mjs" for place, later
    import "js:shouter" for default as shout
    import "./deep/other" for Place
    import "./unaware" for Unaware
    System.print([place, Place, shout.call("né")])
    console.log("in order")
    System.print(Unaware.describe(Js.await(later.call(size: 2))))`,
  "tools.mjs": 'export const place = "top";\nexport const later = async (options) => options;',
  "deep/other.wren": 'import "js:./tools.ts" for place\nvar Place = place',
  "deep/tools.ts": 'export const place: string = "deep";',
  "unaware.wren":
    "class Unaware {\n  static describe(box) { [box.size + 1, box.count, box is Unaware, box == box] }\n}",
  "node_modules/shouter/package.json": '{ "type": "module", "exports": { "import": "./shout.js" } }',
  "node_modules/shouter/shout.js": "export default (text) => text.toUpperCase();",
};

test.each(Object.keys(WAYS_TO_RUN))("under %s, a specifier starts from its importer", async (way) => {
  // Rollup finds no package without a plugin of its own.
  const main = way === "rollup" ? FILES["main.wren"].replace("js:shouter", "js:./node_modules/shouter/shout.js") : null;
  const project = new Project({ ...FILES, ...(main && { "main.wren": main }) });
  expect(await WAYS_TO_RUN[way](project)).toEqual(success("[top, deep, NÉ]\nin order\n[3, null, false, true]\n"));
});

describe("what is missing", () => {
  test.each(["run", "build", "build --bundle", "loader"])("an export, under %s", (way) => {
    const project = new Project({ ...FILES, "main.wren": '\nimport "js:./tools.mjs" for absent' });
    const { status, stderr } = WAYS_TO_RUN[way](project);
    expect(stderr).toContain("Could not find an export named 'absent' in module 'js:./tools.mjs'.");
    expect(status).not.toBe(0);
  });

  test("a module, whose import can be tried under run", () => {
    const project = new Project({ "main.wren": 'System.print(Fiber.new {\n  import "js:absent"\n}.try())' });
    expect(WAYS_TO_RUN.run(project).stdout).toMatch(/^Could not load module 'js:absent': Cannot find package 'absent'/);
    expect(WAYS_TO_RUN.build(project)).toMatchObject({ status: 65, stderr: expect.stringContaining('"absent"') });
  });

  test.each([[["--bundle", "-o", "app.mjs"]], [["-o", "out"]]])(
    "a module, which build %s reports at its import",
    (flags) => {
      const project = new Project({ "main.wren": '\nimport "js:nope" for thing' });
      const { status, stderr } = project.wren2js(["build", "main.wren", ...flags]);
      expect(status).toBe(65);
      expect(stderr).toMatch(/main\.wren:2:7:\s+2 │ import "js:nope" for thing/);
    },
  );

  test.each([
    ["a method's parentheses", 'import "js" for Date\nDate.new(0).getTime + 1', "is called with parentheses"],
    ["a wait for a promise", 'import "js" for Promise\nPromise.resolve(1).json()', "Js.await(promise)"],
  ])("%s", (_, source, advice) => {
    expect(new Project({ "main.wren": source }).wren2js(["main.wren"]).stderr).toContain(advice);
  });

  test("a global or a method, with the nearest name", () => {
    const errorOf = (code) => new Project().wren2js(["-e", code]).stderr;
    expect(errorOf('import "js" for consloe')).toMatch(
      /^.* named 'consloe'\.\nDid you mean 'console'\?\n\[.* line 1\]/,
    );
    expect(errorOf('import "js" for JSON\nJSON.prase(1)')).toMatch(
      /'prase\(_\)'\.\nDid you mean 'parse'\?\n\[.* line 2\]/,
    );
  });
});

test("the REPL imports JavaScript", () => {
  const input =
    'import "js" for Js\nimport "js:./tools.mjs" for later\nvar box = Js.await(later.call(size: 2))\nbox.size\n';
  expect(new Project(FILES).wren2js(["repl"], { input })).toEqual(success("2\n"));
});

test("output stays in order with JavaScript's once it is buffered", () => {
  const code = 'import "js:node:fs" for writeSync\nfor (n in 1..5000) System.print(n)\nwriteSync.call(1, "end")';
  expect(new Project().wren2js(["-e", code]).stdout).toMatch(/\n5000\nend$/);
});

test("a bundle has only the exports that are imported, and nothing for JavaScript without an import", () => {
  const project = new Project({
    ...FILES,
    "main.wren": 'import "js:./tools.mjs" for place',
    "plain.wren": "var A = 1",
  });
  const bundleOf = (name) => {
    project.wren2js(["build", `${name}.wren`, "--bundle", "-o", "out.mjs"]);
    return readFileSync(project.path("out.mjs"), "utf8");
  };
  expect(bundleOf("main")).toContain("runtime/js/");
  expect(bundleOf("main")).not.toContain("later = async");
  expect(bundleOf("plain")).not.toContain("runtime/js/");
});

test("only a program that awaits needs top-level await", () => {
  expect(compile('import "js" for JSON\nJSON.parse("1")').code).not.toContain("await ");
  expect(compile('import "js" for Js\nJs.await(1)').code).toContain("await $startAsync");
});
