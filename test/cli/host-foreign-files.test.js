// `run` reads a host's foreign file only if the analysis asks which of its methods are async.
import { describe, expect, test } from "vitest";
import { CachedProject } from "../support/cached-project.js";
import { success } from "../support/command-line.js";

const hornWith = (method) => ({ "engine/modules/horn.foreign.mjs": `export class Horn { ${method} }` });
const SMALL = 'import "horn" for Horn\nSystem.print(Horn.twice)';
const LARGE = `import "meta" for Meta\nMeta.eval("1")\n${SMALL}\n// ${"padding ".repeat(15_000)}`;

function projectOf(main, method) {
  return new CachedProject({
    "engine/wren-host.json": '{ "modules": "modules" }',
    "engine/modules/horn.wren": "class Horn {\n  foreign static blow()\n  static twice { blow() + blow() }\n}",
    ...hornWith(method),
    "main.wren": main,
  });
}

describe.each([
  ["a small program", SMALL],
  ["a large, open one", LARGE],
])("%s", (_, main) => {
  const run = (project, command = "run") => project.wren2js([command, "--host", "./engine", "main.wren"]);

  test("waits for a method that has become async", () => {
    const project = projectOf(main, "static blow() { return 1; }");
    expect(run(project)).toEqual(success("2\n"));
    project.write(hornWith("static async blow() { return 2; }"));
    expect(run(project)).toEqual(success("4\n"));
  });

  test("aborts at a missing method, which `check` finds without running", () => {
    const project = projectOf(main, "static blew() {}");
    expect(run(project).stderr).toContain("Could not find foreign method 'blow()' for class Horn metaclass");
    expect(run(project, "check").stderr).toContain("'blew'");
  });
});
