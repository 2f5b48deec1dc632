// What `build` does to the files around it.
import { existsSync, readdirSync, readFileSync, renameSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { Project, success } from "../support/command-line.js";

const build = (project, ...args) => expect(project.wren2js(["build", ...args])).toEqual(success(""));

test("a file beside the sources is safe from an output folder that is a link to theirs", () => {
  const project = new Project({ "src/main.wren": "", "src/main.js": "mine" });
  symlinkSync(project.path("src"), project.path("link"), "junction");
  const { status, stderr } = project.wren2js(["build", "src/main.wren", "-o", "link"]);
  expect([status, stderr]).toEqual([73, expect.stringContaining("wren2js did not write it")]);
  expect(readFileSync(project.path("src/main.js"), "utf8")).toBe("mine");
});

test("a build leaves alone what has not changed", () => {
  const project = new Project({ "main.wren": 'import "./part"', "part.wren": "System.print(1)" });
  const inodes = () =>
    ["main.js", "part.js", "wren2js-runtime/index.js"].map((name) => statSync(project.path(`out/${name}`)).ino);
  build(project, "main.wren", "-o", "out");
  const [main, part, runtime] = inodes();
  project.write({ "part.wren": "System.print(2)" });
  build(project, "main.wren", "-o", "out");
  expect(inodes()).toEqual([main, expect.toSatisfy((inode) => inode !== part), runtime]);
});

test("a build removes what an earlier one made of a renamed module, and nothing else", () => {
  const project = new Project({
    "main.wren": 'import "./parts/old"\nimport "./edited"',
    "parts/old.wren": "",
    "edited.wren": "",
    "other.wren": 'import "random"',
  });
  build(project, "other.wren", "-o", "out");
  build(project, "main.wren", "-o", "out");
  renameSync(project.path("main.wren"), project.path("app.wren"));
  project.write({ "app.wren": 'import "./new"', "new.wren": "", "out/notes.js": "", "out/edited.js": "mine" });
  build(project, "app.wren", "-o", "out");
  const left = readdirSync(project.path("out")).filter((name) => !name.endsWith(".map"));
  expect(left).toEqual(["app.js", "edited.js", "new.js", "notes.js", "other.js", "package.json", "wren2js-runtime"]);
  expect(project.node(["out/other.js"])).toEqual(success(""));
});

test.each(["not JSON", '{ "version": 2, "builds": [] }'])(
  "a record of outputs that reads %j removes nothing",
  (text) => {
    const project = new Project({ "main.wren": "", "out/old.js": "", "out/wren2js-runtime/outputs.json": text });
    build(project, "main.wren", "-o", "out");
    expect(existsSync(project.path("out/old.js"))).toBe(true);
  },
);

test("a bundle's map leads on through a dependency's own, whatever that calls its sources", () => {
  const map = { version: 3, sources: ["webpack://kit/./one.js"], sourcesContent: ["one"], mappings: "AAAA,eAAe" };
  const project = new Project({
    "main.wren": 'import "js:kit" for one\nSystem.print(one.call())',
    "node_modules/kit/index.js": "export function one() { return 1; }\n//# sourceMappingURL=index.js.map",
    "node_modules/kit/index.js.map": JSON.stringify(map),
  });
  build(project, "main.wren", "--bundle", "-o", "out.mjs");
  expect(project.node(["out.mjs"])).toEqual(success("1\n"));
  const { sources } = JSON.parse(readFileSync(project.path("out.mjs.map"), "utf8"));
  expect(sources).toEqual([expect.stringMatching(/^webpack:\/\/kit/), "main.wren"]);
});

test.each([
  ["a bundle", ["use.mjs", "./out.mjs"]],
  ["the loader", ["--import", "wren2js/register", "use.mjs", "./main.wren"]],
])("a module with a function named then can be imported from %s", (_, args) => {
  const project = new Project({
    "main.wren": "var then = Fn.new {|first, second| first.call() + second.call() }\nvar other = 5",
    "use.mjs": "const all = await import(process.argv[2]);\nconsole.log(all.then(() => 1, () => 2), all.other);",
  }).link();
  build(project, "main.wren", "--bundle", "--minify", "-o", "out.mjs");
  expect(project.node(args)).toEqual(success("3 5\n"));
});

test.each(["node", "browser"])("a package's conditions follow the target %s, and fall through", (target) => {
  const exports = {
    ".": { wren: { node: "./node.wren", browser: "./browser.wren" } },
    "./deep": { wren: { deno: "./node.wren" }, default: "./any.wren" },
  };
  const project = new Project({
    "main.wren": 'import "kit"\nimport "kit/deep"',
    "node_modules/kit/package.json": JSON.stringify({ name: "kit", exports }),
    ...Object.fromEntries(
      ["node", "browser", "any"].map((name) => [`node_modules/kit/${name}.wren`, `System.print("${name}")`]),
    ),
  });
  build(project, "main.wren", "--target", target, "--bundle", "-o", "out.mjs");
  expect(project.node(["out.mjs"])).toEqual(success(`${target}\nany\n`));
});
