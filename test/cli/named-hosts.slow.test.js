import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile, run } from "../../dist/src/index.js";
import { BUNDLERS, WAYS_TO_RUN } from "../support/bundlers.js";
import { Project, success } from "../support/command-line.js";

const MANIFEST = { modules: "modules", imports: "from-entry", wrapper: "start.wren", exact: true };

function hostIn(folder, manifest = MANIFEST) {
  const files = {
    "wren-host.json": JSON.stringify(manifest),
    "start.wren": 'import "@entry" for Game\nSystem.print(Game.play())',
    "secret.wren": 'var Word = "loaded"',
    "modules/random.wren": 'import "../secret" for Word\nclass Random {\n  static dice { Word }\n}',
    "modules/horn.wren": "class Horn {\n  foreign static blow(text)\n}",
    "modules/horn.foreign.mjs": "export class Horn { static blow(text) { return text.toUpperCase(); } }",
  };
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}

const GAME = {
  "main.wren": `import "random" for Random
import "./ui/menu" for Menu
class Game {
  static play() { "%(Random.dice) %(Menu.title) %({3: 0, 2: 0, 1: 0}.keys.join())" }
}`,
  "ui/menu.wren":
    'import "horn" for Horn\nimport "./words" for Title\nclass Menu {\n  static title { Horn.blow(Title) }\n}',
  "words.wren": 'var Title = "moths"',
  "horn.wren": 'Fiber.abort("The host comes first.")',
  "app.mjs": 'import "./main.wren";',
};
const PLAYED = "loaded MOTHS 231\n";
const NAMING = { "package.json": JSON.stringify({ wren2js: { host: "engine" } }) };

describe("the host in package.json", () => {
  test.each(Object.entries(WAYS_TO_RUN))("applies to %s", async (_, way) => {
    expect(await way(new Project({ ...GAME, ...NAMING, ...hostIn("node_modules/engine") }))).toEqual(success(PLAYED));
  });

  test("is ignored with --no-host", () => {
    const project = new Project({ ...GAME, ...NAMING, ...hostIn("node_modules/engine") });
    expect(project.wren2js(["run", "--no-host", "main.wren"]).stderr).toContain("Could not load module 'horn'.");
  });
});

test("a plugin takes a host as an option", async () => {
  const project = new Project({ ...GAME, ...hostIn("node_modules/engine") });
  await BUNDLERS.esbuild(project, { host: "engine" });
  expect(project.node(["out/app.mjs"])).toEqual(success(PLAYED));
});

test("the API takes a host as an option", async () => {
  const project = new Project(hostIn("engine"));
  const modules = { "ui/menu": GAME["ui/menu.wren"], words: GAME["words.wren"] };
  const options = { host: project.path("engine"), modules };
  let printed = "";
  await run(GAME["main.wren"], { ...options, write: (text) => (printed += text) });
  expect(printed).toBe(PLAYED);
  for (const { path, code } of compile(GAME["main.wren"], options).files) project.write({ [`out/${path}`]: code });
  project.link().write({ "out/package.json": '{ "type": "module" }' });
  expect(project.node(["out/main.js"])).toEqual(success(PLAYED));
});

test("a build holds the modules that evaluated code imports, under the host's names", () => {
  const project = new Project({
    ...hostIn("node_modules/engine"),
    "levels/one.wren": "var Moths = 3",
    "levels/unfinished.wren": "var",
    "main.wren": `import "meta" for Meta
for (name in ["./levels/one", "horn"]) Meta.eval("import \\"%(name)\\"")
class Game {
  static play() { Meta.getModuleVariables("levels/one")[-1] }
}`,
  });
  expect(project.wren2js(["build", "main.wren", "--host", "engine", "--bundle", "-o", "out.mjs"]).status).toBe(0);
  expect(project.node(["out.mjs"])).toEqual(success("Moths\n"));
});

test("each entry of a build gets a wrapper of its own", () => {
  const playing = (word) => `class Game {\n  static play() { "${word}" }\n}`;
  const project = new Project({ ...hostIn("engine"), "a.wren": playing("a"), "b.wren": playing("b") });
  project.wren2js(["build", "a.wren", "b.wren", "--host", "./engine", "-o", "out"]);
  expect(["a", "b"].map((name) => project.node([`out/${name}.js`]).stdout)).toEqual(["a\n", "b\n"]);
  expect(existsSync(project.path("out/_parent"))).toBe(false);
});

test("check knows the host's modules, from any file of the program", () => {
  const project = new Project({ ...GAME, ...NAMING, ...hostIn("node_modules/engine") });
  expect(project.wren2js(["check", "."])).toEqual(success(""));
  project.write({ "ui/typo.wren": 'import "horn" for Horn\nHorn.blew("x")' });
  expect(project.wren2js(["check", "ui/typo.wren"]).stderr).toContain("blow");
});

test("advice on a missing module goes by the host's rule", () => {
  const project = new Project({ ...GAME, ...hostIn("engine"), "ui/lost.wren": 'import "menu"' });
  expect(project.wren2js(["check", "--host", "engine", "ui/lost.wren"]).stderr).toContain(
    "There is no file menu.wren.",
  );
});

test("an entry that does not compile is reported before its wrapper runs", () => {
  const project = new Project({ ...hostIn("engine"), "main.wren": "var" });
  expect(project.wren2js(["run", "--host", "engine", "main.wren"]).status).toBe(65);
});

test.each([
  ["absent", {}, 'Could not find the host "absent".'],
  ["engine/modules", {}, "there is no wren-host.json"],
  ["engine", { module: "modules" }, '"module", which is none of: modules,'],
  ["engine", { wrapper: "gone.wren" }, '"wrapper" must be the path of a Wren file.'],
  ["engine", [], "must hold an object."],
])("the host %s with the manifest %j is refused", (name, manifest, message) => {
  const result = new Project({ ...GAME, ...hostIn("engine", manifest) }).wren2js(["run", "--host", name, "main.wren"]);
  expect(result).toMatchObject({ status: 66, stderr: expect.stringContaining(message) });
});
