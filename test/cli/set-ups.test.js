// A bundle leaves out a package's class or table that is only set up, and never used.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { withPureSetUps } from "../../dist/src/cli/build/set-ups.js";
import { Project, success } from "../support/command-line.js";

const shaken = (code) => transformSync(withPureSetUps(code) ?? code, { format: "esm", treeShaking: true }).code;

test.each([
  "class Big {}\nBig.NAMES = [1, { two: -2 }];",
  "class Big { static { this.prototype.isBig = true; } }",
  "class Base {}\nclass Big extends Base {}\nBig.prototype.zero = /* @__PURE__ */ new Base(0)\n",
  "const Small = { one: 1 };\nconst Big = { two: Small.one };\nBig.three = Big.two;",
])("%j goes", (code) => {
  expect(shaken(`${code}\nexport const other = 1;`)).not.toContain("Big");
});

test.each([
  "class Big {}\nBig.id = register();",
  "class Big { static { globalThis.Big = this; } }",
  "class Big { static set size(value) { register(value); } }\nBig.size = 1;",
  'import { Base } from "base";\nclass Big extends Base {}\nBig.size = 1;',
  "class Big extends register() { static {} }",
  "const Big = { get size() { return register(); } };\nBig.copy = Big.size;",
])("%j stays", (code) => {
  expect(shaken(`${code}\nexport const other = 1;`)).toContain("Big");
});

test("a class that is used is set up as it was", () => {
  const project = new Project({
    "main.wren": 'import "js:kit" for Used\nSystem.print([Used.first, Used.second, Used.new().third])',
    "node_modules/kit/index.js": `export class Used { static { this.first = 1; } }Used.prototype.third = 3
export const table = { one: 1 }
table.two = table.one;
Used.second = table.two + 1;
export class Unused {}
Unused.text = "unused";`,
  });
  project.wren2js(["build", "main.wren", "--bundle", "-o", "out.mjs"]);
  expect(project.node(["out.mjs"])).toEqual(success("[1, 2, 3]\n"));
  expect(readFileSync(project.path("out.mjs"), "utf8")).not.toContain("Unused");
});
