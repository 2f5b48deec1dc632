import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../support/command-line.js";

/** It ends with no newline, where c8 would put any range that it cannot map. */
const SHAPE = `class Shape {
  construct new(side = 3) { _side = side }
  area {
    if (_side < 0) {
      Fiber.abort("négative")
    } else if (_side == 0) return 0
    return Fiber.new { Fiber.yield(_side * _side) }.call()
  }
  unused(a, b = 2) {
    return a + b
  }
  sum(list) {
    list.each {|x|
      System.print(x)
    }
    return list.isEmpty ? 0 : 1
  }
  static one { 1 }
}`;

const CALLS = { Shape$new: 2, Shape$area: 1, Shape$unused: 0, Shape$sum: 1, Shape$one: 0 };

function reportOn(project, file) {
  const { s, f, b, statementMap, fnMap } = JSON.parse(readFileSync(project.path("coverage/coverage-final.json")))[
    project.path(file)
  ];
  const linesWhere = (test) => Object.keys(s).flatMap((key) => (test(s[key]) ? statementMap[key].start.line : []));
  const ran = new Set(linesWhere((count) => count > 0));
  return {
    ran: [...ran].sort((one, other) => one - other),
    missed: linesWhere((count) => count === 0)
      .filter((line) => !ran.has(line))
      .sort((one, other) => one - other),
    calls: Object.keys(f)
      .map((key) => `${fnMap[key].name.replace(/_\d+$/, "")} ${f[key]}`)
      .sort(),
    branches: Object.values(b).map(String).sort(),
  };
}

const EXPECTED_CALLS = [...Object.entries(CALLS).map((entry) => entry.join(" ")), "block 0", "block 1"].sort();

test("c8 is right by line and by function", () => {
  const app = 'import { Shape } from "./shape.wren";\nconsole.log(Shape.new().area, Shape.new(1).sum([]));';
  const project = new Project({ "shape.wren": SHAPE, "app.mjs": app }).link("c8");
  const c8 = ["node_modules/c8/bin/c8.js", "--reporter", "json", "--extension", ".wren"];
  expect(project.node([...c8, process.execPath, "--import", "wren2js/register", "app.mjs"]).stdout).toBe("9 0\n");
  const { missed, calls } = reportOn(project, "shape.wren");
  expect(missed).toEqual([5, 9, 10, 11, 14, 15, 18]);
  expect(calls).toEqual(EXPECTED_CALLS);
});

test("for built output, c8 finds the methods and the statements that did not run", () => {
  const main = 'import "./shape" for Shape\nSystem.print([Shape.new().area, Shape.new(1).sum([])])';
  const project = new Project({ "shape.wren": SHAPE, "main.wren": main }).link("c8");
  project.wren2js(["build", "main.wren", "-o", "out"]);
  expect(
    project.node(["node_modules/c8/bin/c8.js", "--reporter", "json", process.execPath, "out/main.js"]).stdout,
  ).toBe("[9, 0]\n");
  const { missed, calls } = reportOn(project, "shape.wren");
  expect(missed).toEqual([5, 9, 10, 11, 14, 18]);
  expect(calls.filter((call) => call.endsWith(" 0"))).toEqual(["$get_one 0", "unused 0"]);
});

test("vitest is right by line, function and branch, and keeps its code frames", () => {
  const project = new Project({
    "src/shape.wren": SHAPE,
    "src/never.wren": "class Never {\n  static run() { 1 }\n}\n",
    "sum.test.js":
      'import { test } from "vitest";\nimport { Shape } from "./src/shape.wren";\ntest("sum", () => Shape.new(1).sum([]));',
    "area.test.wren": `import "js:vitest" for test, expect\nimport "./src/shape" for Shape
test.call("area") {\n  expect.call(Shape.new().area).toBe(10)\n}`,
    "vitest.config.mjs": `import wren from "wren2js/vite";
      const coverage = { include: ["src/*.wren"], reporter: "json", reportOnFailure: true };
      export default { plugins: [wren()], test: { include: ["*.test.*"], coverage } };`,
  }).link("vitest", "@vitest");
  const { stderr } = project.node([
    "node_modules/vitest/vitest.mjs",
    "run",
    "--coverage",
    "--no-color",
    "--maxWorkers=1",
  ]);
  expect(stderr).toMatch(/area\.test\.wren:4:\d+.*4\| +expect\.call/s);
  expect(reportOn(project, "src/shape.wren")).toEqual({
    ran: [2, 4, 7, 13, 16],
    missed: [5, 6, 10, 14, 18],
    calls: EXPECTED_CALLS,
    branches: ["0,1", "0,1", "1,0"],
  });
  expect(reportOn(project, "src/never.wren")).toMatchObject({ missed: [2], calls: ["Never$run 0"] });
});
