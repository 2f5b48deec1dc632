import { mkdirSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { WAYS_TO_RUN } from "../support/bundlers.js";
import { Project, success } from "../support/command-line.js";

const manifest = (name, version, more) => JSON.stringify({ name, version, ...more });

function link(project, from, to) {
  mkdirSync(dirname(project.path(from)), { recursive: true });
  symlinkSync(project.path(to), project.path(from), "junction");
}

/** `@acme/kit` is laid out as pnpm does it, with a version of `plain` of its own. */
const STORE = "node_modules/.pnpm/kit@1/node_modules";
const KIT = `${STORE}/@acme/kit`;
const FILES = {
  "app.mjs": 'import "./main.wren";',
  "main.wren": `import "@acme/kit" for Kit, Tool as Inner
import "@acme/kit/tools" for Tool
import "plain" for Version
import "plain/extra" for Extra
import "shadowed" for Source
import "random" for Random
import "./typed" for Typed
System.print([Tool == Inner, Kit.version, Version, Extra, Source, Random, Typed.describe("é")])`,
  "hidden.wren": 'var Hidden = "the app\'s"',

  [`${KIT}/package.json`]: manifest("@acme/kit", "1.0.0", {
    exports: { ".": { wren: "./src/main.wren", default: "./index.js" }, "./*": "./src/public/*.wren" },
  }),
  [`${KIT}/src/main.wren`]:
    'import "./public/tools" for Tool\nimport "./hidden" for Hidden\nclass Kit {\n  static version { Hidden }\n}',
  [`${KIT}/src/hidden.wren`]: 'import "plain" for Version as Hidden',
  [`${KIT}/src/public/tools.wren`]: 'System.print("once")\nclass Tool {\n  static fail() { null.boom }\n}',
  [`${STORE}/plain/package.json`]: manifest("plain", "1.0.0"),
  [`${STORE}/plain/plain.wren`]: "var Version = 1",

  "node_modules/plain/package.json": manifest("plain", "2.0.0"),
  "node_modules/plain/plain.wren": "var Version = 2",
  "node_modules/plain/extra.wren": 'import "./plain" for Version\nvar Extra = Version * 10',
  "node_modules/shadowed/shadowed.wren": 'var Source = "npm"',
  "wren_modules/shadowed/shadowed.wren": 'var Source = "wren_modules"',
  "node_modules/random/random.wren": 'var Random = "npm"',

  "typed.wren": "class Typed {\n  foreign static describe(text)\n}",
  "typed.foreign.ts": `import { type Text, Volume } from "./volume.js";
import { shout } from "./shout";
export class Typed {
  static async describe(text: Text): Promise<string> { return shout(text) + Volume[Volume.Loud]; }
}`,
  "volume.ts": "export type Text = string;\nexport enum Volume { Soft, Loud }",
  "shout.ts": "export const shout = (text: string): string => text.toUpperCase();",
};

function installed(files = {}) {
  const project = new Project({ ...FILES, ...files });
  link(project, "node_modules/@acme/kit", KIT);
  return project;
}

test.each(Object.keys(WAYS_TO_RUN))("packages and TypeScript work through %s", async (way) => {
  expect(await WAYS_TO_RUN[way](installed())).toEqual(success("once\n[true, 1, 2, 20, wren_modules, Random, ÉLoud]\n"));
});

test("a trace names a package's module by its import", () => {
  const { stderr } = installed({ "main.wren": 'import "@acme/kit" for Tool\nTool.fail()' }).wren2js(["main.wren"]);
  expect(stderr).toContain("[@acme/kit/tools line 3] in fail()");
});

test("evaluated code finds a package, and the same module in it", () => {
  const main = `import "meta" for Meta\nimport "@acme/kit" for Tool\nvar Same
Meta.eval("{\\nimport \\"@acme/kit/tools\\" for Tool as Again\\nSame = Again == Tool\\n}")\nSystem.print(Same)`;
  expect(installed({ "main.wren": main }).wren2js(["main.wren"])).toEqual(success("once\ntrue\n"));
});

test.each([
  ["a file that `exports` leaves out", { "main.wren": 'import "@acme/kit/src/hidden"' }],
  [
    "a JavaScript package",
    {
      "main.wren": 'import "js-only"',
      "node_modules/js-only/package.json": '{"exports":"./a.js"}',
      "node_modules/js-only/a.js": "",
    },
  ],
  ["a package with a damaged manifest", { "main.wren": 'import "torn"', "node_modules/torn/package.json": "{" }],
  [
    "the app's file, for a package that lacks its own",
    { "main.wren": 'import "plain"', "node_modules/plain/plain.wren": 'import "./hidden"' },
  ],
])("%s is not found", (_, files) => {
  expect(installed(files).wren2js(["check", "main.wren"])).toMatchObject({
    status: 65,
    stderr: expect.stringContaining("Could not load module"),
  });
});

test("a package's own tests import it by name", () => {
  const project = new Project({
    "package.json": manifest("kit", "1.0.0", { exports: "./src/kit.wren" }),
    "src/kit.wren": "class Kit {}",
    "test/main.wren": 'import "kit" for Kit\nimport "../src/kit" for Kit as Same\nSystem.print(Kit == Same)',
  });
  expect(project.wren2js([project.path("test/main.wren")])).toEqual(success("true\n"));
});

test.each([
  ["export class Typed { static describe(text: ) {} }", /typed\.foreign\.ts.*\(1:43\)/],
  ["export class Typed { static descibe(text: string) {} }", /descibe/],
])("the mistake in %j is a compile error", (code, pattern) => {
  const { status, stderr } = installed({ "typed.foreign.ts": code }).wren2js(["check", "typed.wren"]);
  expect([status, stderr]).toEqual([65, expect.stringMatching(pattern)]);
});

describe.each(["loader", "esbuild"])("wren_modules through %s", (way) => {
  test("the nearest one comes first, and then the entry's", async () => {
    const project = new Project({
      "app.mjs": 'import "./app/main.wren";',
      "app/main.wren": 'import "../outside"\nimport "../near/lib"\nimport "linked"\nimport "kit"',
      "app/wren_modules/kit/kit.wren": 'System.print("the entry\'s")',
      "outside.wren": 'import "kit"',
      "near/lib.wren": 'import "kit"\nimport "other"',
      "near/wren_modules/kit/kit.wren": 'System.print("the nearest")',
      "app/wren_modules/other/other.wren": 'System.print("other")',
      "elsewhere/linked.wren": 'import "other"\nSystem.print("linked")',
    });
    link(project, "app/wren_modules/linked", "elsewhere");
    expect(await WAYS_TO_RUN[way](project)).toEqual(success("the entry's\nthe nearest\nother\nlinked\n"));
  });
});
