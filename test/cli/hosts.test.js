import { cpSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { toAbort } from "../../dist/runtime/fibers/abort.js";
import { toWrenFrames } from "../../dist/runtime/trace/frames.js";
import { SourceText } from "../../dist/src/diagnostics/source-text.js";
import { frameTableOf } from "../../dist/src/emit/frame-table.js";
import { Origin } from "../../dist/src/lower/builders.js";
import { BIN, Project, ROOT } from "../support/command-line.js";

const FILES = {
  "main.wren": `import "io" for Stdin
import "meta" for Meta
import "timer" for Timer
class Host {
  foreign static shout(text)
  static fail() { [null.boom] }
}
Timer.sleep(1)
Meta.eval("System.print(Host.shout(Stdin.readLine()))")
Host.fail()`,
  "main.foreign.ts": "export class Host { static shout(text: string) { return text.toUpperCase(); } }",
};
const RESULT = {
  status: 70,
  stdout: "É\n",
  stderr: "Null does not implement 'boom'.\n[./main line 6] in fail()\n[./main line 10] in (script)\n",
};

const onPath = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

describe.each([
  ["Node with frozen intrinsics", process.execPath, ["--frozen-intrinsics", "--no-warnings"]],
  ["Bun", onPath("bun"), []],
  ["Deno", onPath("deno"), ["run", "-A"]],
])("on %s", (_, command, flags) => {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1" };
  const runOn = (project, args) => project.exec(command, [...flags, ...args], { input: "é\n", env });

  test.runIf(command)("run works, and reports an abort", () => {
    expect(runOn(new Project(FILES), [BIN, "main.wren"])).toEqual(RESULT);
  });

  test.runIf(command)("a string that is too large gives the same error", () => {
    const source = 'var text = "x"\nSystem.print(Fiber.new {\nwhile (true) text = text + text\n}.try())';
    expect(runOn(new Project({ "main.wren": source }), [BIN, "main.wren"]).stdout).toBe("String is too large.\n");
  });

  test.runIf(command)("a bundle works too", () => {
    const project = new Project(FILES);
    project.wren2js(["build", "main.wren", "--bundle", "-o", "main.mjs"]);
    expect(runOn(project, ["main.mjs"])).toEqual(RESULT);
  });
});

test("JavaScriptCore's error for a huge string has Wren's words", () => {
  expect(toAbort(new RangeError("Out of memory")).value).toBe("String is too large.");
});

test("a call site that the host has mapped to Wren finds its module and function", () => {
  const [shapes, main] = ["./lib/shapes", "./main"].map((name) => new SourceText(name, name, "\n1"));
  const origins = [
    new Origin(shapes, 1, 1, "area(_)"),
    new Origin(shapes, 1, 1, "(script)"),
    new Origin(main, 1, 1, "area(_)"),
  ];
  const table = frameTableOf(origins.map((origin, index) => ({ line: index + 1, column: 0, origin })));
  const site = { file: "file:///app.mjs", wrenFile: "/lib/shapes.wren", line: 2, column: 0, functionName: "area_1" };
  expect(toWrenFrames([site], new Map([[site.file, () => table]]))).toEqual([
    { module: "./lib/shapes", line: 2, name: "area(_)" },
  ]);
});

test("a clone that is not built says what to run", () => {
  const project = new Project();
  cpSync(join(ROOT, "bin"), project.path("bin"), { recursive: true });
  expect(project.node(["bin/wren2js.js"])).toEqual({
    status: 69,
    stdout: "",
    stderr: `wren2js is not built. Run "npm ci" in ${project.folder}.\n`,
  });
});
