import { expect, test } from "vitest";
import { Project, success } from "../support/command-line.js";

const REGISTER = ["--import", "wren2js/register"];
const ASSERTING = { "main.wren": 'assert(false)\nSystem.print("passed")', "app.mjs": 'await import("./main.wren");' };

test("a query runs the file again as it now is, and shares what it imports", () => {
  const project = new Project({
    "shared.wren": 'System.print("once")',
    "app.mjs": `import { writeFileSync } from "node:fs";
for (const [value, suffix] of [[1, ""], [2, "?t=2"], [3, "?t=2"], [4, "#again"], [5, ""]]) {
  writeFileSync("x.wren", \`import "./shared"\\nvar Value = \${value}\`);
  console.log((await import("./x.wren" + suffix)).Value);
}`,
  });
  expect(project.link().node([...REGISTER, "app.mjs"])).toEqual(success("once\n1\n2\n2\n4\n1\n"));
});

test("require loads Wren where Node can, and otherwise says to use import", () => {
  const project = new Project({
    "x.wren": "var Value = 1 + 1",
    "other.cjs": "exports.Value = require.cache && 1;",
    "app.cjs": `console.log(require("./other.cjs").Value);
try { console.log(require("./x.wren").Value); } catch ({ message }) { console.log(message); }`,
  });
  const printed = /^1\n(2|.*Use import or import\(\) for .*x\.wren\.)\n$/;
  expect(project.link().node([...REGISTER, "app.cjs"])).toEqual(success(expect.stringMatching(printed)));
});

test.each([
  ["22.15.0", "in a thread"],
  ["24.9.0", "in a thread"],
  ["24.11.1", "function function"],
  ["26.0.0", "function function"],
])("registerHooks is used only where it is sound: Node %s", (version, printed) => {
  const project = new Project({
    "app.mjs": `import modules from "node:module";
Object.defineProperty(process.versions, "node", { value: "${version}" });
modules.register = () => console.log("in a thread");
modules.registerHooks = ({ resolve, load }) => console.log(typeof resolve, typeof load);
await import("wren2js/register");`,
  });
  expect(project.link().node(["app.mjs"])).toEqual(success(`${printed}\n`));
});

test("WREN2JS_FLAGS gives the language options", () => {
  const project = new Project({
    ...ASSERTING,
    "order.wren": "System.print({ 3: 0, 1: 0, 2: 0, 9: 0 }.keys.toList)",
  }).link();
  const run = (flags, file) => project.node([...REGISTER, file], { env: { ...process.env, WREN2JS_FLAGS: flags } });
  expect(run("--assert off", "app.mjs")).toEqual(success("passed\n"));
  expect(run("--no-extensions", "app.mjs").stderr).toContain("main.wren:1:1");
  expect(run("--exact", "order.wren")).toEqual(project.wren2js(["--exact", "order.wren"]));
  expect(run("--fast", "app.mjs").stderr).toContain(
    'WREN2JS_FLAGS may hold --exact, --assert MODE, --host NAME and --no-extensions, but is "--fast"',
  );
  expect(run("--assert never", "app.mjs").stderr).toContain("'assert' must be one of: on, evaluate, off.");
});

test("register takes them too", () => {
  const hooks = 'import { register } from "wren2js/loader";\nregister({ assert: "off" });';
  const project = new Project({ ...ASSERTING, "hooks.mjs": hooks }).link();
  expect(project.node(["--import", "./hooks.mjs", "app.mjs"])).toEqual(success("passed\n"));
});
