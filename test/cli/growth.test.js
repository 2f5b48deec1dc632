// Programs of very many modules.
import { expect, test } from "vitest";
import { checkedPrograms } from "../../dist/src/cli/checked-programs.js";
import { Project, success } from "../support/command-line.js";

/** Each imports the next, and counts the modules after it. */
function chainOf(length, last = "var Count = 0") {
  const link = (index) => `import "./m${index + 1}" for Count as Rest\nvar Count = Rest + 1`;
  const modules = Array.from({ length }, (_, index) => [`m${index}.wren`, index + 1 < length ? link(index) : last]);
  return { ...Object.fromEntries(modules), "main.wren": 'import "./m0" for Count\nSystem.print(Count)' };
}

test("a chain of imports can be longer than the host's stack holds", () => {
  const project = new Project(chainOf(1500, 'import "random"\nvar Count = 0'));
  expect(project.wren2js(["main.wren"])).toEqual(success("1499\n"));
});

test("a long chain can start in a method, and its trace names every module", () => {
  const main = 'class Plugins {\n  static load() {\n    import "./m0"\n  }\n}\nPlugins.load()';
  const { stderr } = new Project({ ...chainOf(300, "null.missing"), "main.wren": main }).wren2js(["main.wren"]);
  expect(stderr.match(/^\[\.\/m\d+ line 1\] in \(script\)$/gm)).toHaveLength(300);
  expect(stderr).toContain("[./main line 3] in load()\n[./main line 6] in (script)\n");
});

test("check builds a graph only for the files that no other leads to", () => {
  const files = { ...chainOf(50), "other.wren": 'import "./m40"', "x.wren": 'import "./y"', "y.wren": 'import "./x"' };
  const project = new Project(files);
  const programs = checkedPrograms(
    Object.keys(files).map((name) => project.path(name)),
    {},
  );
  expect(Array.from(programs, ({ graph }) => graph.units.size)).toEqual([51, 11, 2]);
});

test("a file that is named to check must compile, even if its program only probes for it", () => {
  const project = new Project({
    "main.wren": 'Fiber.new {\n  import "./extra"\n}.try()',
    "extra.wren": 'import "./gone"',
  });
  expect(project.wren2js(["check", "main.wren"]).status).toBe(0);
  expect(project.wren2js(["check", "."])).toMatchObject({ status: 65, stderr: expect.stringContaining("gone") });
});
