// What the loader and the plugins carry from one file to the next.
import { expect, test } from "vitest";
import { HostedProject } from "../../dist/src/integrations/hosted-project.js";
import { Project } from "../support/command-line.js";

function compilerFor(project) {
  const hosted = new HostedProject();
  const hosting = { runtimePath: String, specifierOf: String, runsInPlace: false };
  return (name, isDefinition) => hosted.compile({ ...hosting, path: `${project.folder}/${name}`, isDefinition }, {});
}

const LAYERS = {
  "main.wren": 'import "./upper"',
  "upper.wren": 'import "./lower"',
  "lower.wren": 'import "./last"',
  "last.wren": "",
};

test("a definition is compiled in its entry's graph, and reads only its own imports", () => {
  const project = new Project(LAYERS);
  const compile = compilerFor(project);
  const { graph } = compile("main.wren", false);
  const upper = compile("upper.wren", true);
  expect(upper.graph).toBe(graph);
  expect(upper.watched).toContain(project.path("lower.wren"));
  expect(upper.watched).not.toContain(project.path("last.wren"));
});

test.each([
  ["it", { "upper.wren": "System.print(12345)" }, "12345"],
  ["an import of it", { "lower.wren": "var =" }, "$cannotImport"],
])("that graph is dropped once %s has changed", (_, change, expected) => {
  const project = new Project(LAYERS);
  const compile = compilerFor(project);
  compile("main.wren", false);
  project.write(change);
  expect(compile("upper.wren", true).code).toContain(expected);
});

test("a file keeps its entry's wren_modules, however the bundler spells its path", () => {
  const project = new Project({
    "app/main.wren": 'import "../shared/tool"',
    "app/wren_modules/kit/kit.wren": "",
    "shared/tool.wren": 'import "kit"',
  });
  const compile = compilerFor(project);
  compile("app/main.wren", false);
  expect(compile("shared//tool.wren", true).code).toContain("kit.wren");
});
