import { expect, test } from "vitest";
import { CachedProject } from "../support/cached-project.js";
import { success } from "../support/command-line.js";

const says = (word) => `var Word = "${word}"`;
const asks = (module) => `import "${module}" for Word\nSystem.print(Word)`;
const importing = (...names) => names.map((name) => `await import("./${name}.wren");`).join("\n");

function run(project, variables) {
  return project.node(["--import", "wren2js/register", "app.mjs"], { env: { ...project.env, ...variables } });
}

test("a second run compiles nothing, and a third sees an edit", () => {
  const files = { "app.mjs": importing("main"), "main.wren": asks("./word"), "word.wren": says("old") };
  const project = new CachedProject(files).link();
  expect(run(project)).toEqual(success("old\n"));
  const { state } = project;
  expect(state).toHaveLength(1);
  expect(run(project)).toEqual(success("old\n"));
  expect(project.state).toEqual(state);
  project.write({ "word.wren": says("new") });
  expect(run(project)).toEqual(success("new\n"));
});

test("a run sees a package that comes before another, and its own flags", () => {
  const main = `${asks("kit")}\nassert(Word == "old")`;
  const files = { "app.mjs": importing("main"), "main.wren": main, "node_modules/kit/kit.wren": says("old") };
  const project = new CachedProject(files).link();
  expect(run(project)).toEqual(success("old\n"));
  project.write({ "wren_modules/kit/kit.wren": says("new") });
  expect(run(project)).toMatchObject({ status: 1, stdout: "new\n" });
  expect(run(project, { WREN2JS_FLAGS: "--assert off" })).toEqual(success("new\n"));
});

test("files can be imported in another order than when they were kept", () => {
  const files = { "a.wren": asks("./word"), "b.wren": asks("./word"), "word.wren": says("shared") };
  const project = new CachedProject(files).link();
  for (const order of ["ab", "ba", "b"]) {
    project.write({ "app.mjs": importing(...order) });
    expect(run(project)).toEqual(success("shared\n".repeat(order.length)));
  }
});

test("an abort is reported in the same way from a warm start", () => {
  const project = new CachedProject({ "app.mjs": importing("main"), "main.wren": "\nnull.missing" }).link();
  const cold = run(project);
  expect(cold.stderr).toMatch(/at \(script\) \(.*main\.wren:2:6\)/);
  expect(run(project)).toEqual(cold);
});

test("evaluated code finds a module, whichever entry's graph its own was compiled in", () => {
  const project = new CachedProject({
    "app.mjs": 'import "./lib.wren";\nimport "./main.wren";',
    "main.wren": 'import "./lib"',
    "lib.wren": 'import "./evaluator"\nif (false) {\n  import "./word"\n}',
    "evaluator.wren": 'import "meta" for Meta\nMeta.eval("import \\"./word\\" for Word\\nSystem.print(Word)")',
    "word.wren": says("held"),
  }).link();
  expect(run(project)).toEqual(success("held\n"));
});
