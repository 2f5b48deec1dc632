import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../support/command-line.js";

/** A project with a stand-in for the interpreter, which prints `output` whatever it is given. */
function projectWith(output, source = "System.print(42)") {
  const project = new Project({ "main.wren": source, "bin/wren_cli": `#!/bin/sh\necho ${output}\n` });
  chmodSync(project.path("bin/wren_cli"), 0o755);
  return project;
}

test.each(["--interpreter", "WREN", "PATH"])("it finds the interpreter through %s", (way) => {
  const project = projectWith(42);
  const env = { WREN: way === "WREN" ? "bin/wren_cli" : "", PATH: way === "PATH" ? project.path("bin") : "" };
  const flags = way === "--interpreter" ? [way, "bin/wren_cli"] : [];
  const { status, stdout } = project.wren2js(["bench", "main.wren", "--json", "--runs", "2", ...flags], { env });
  const { interpreter, programs } = JSON.parse(stdout);
  const [{ wren2js, interpreter: peer, ratio, outputsAgree }] = programs;
  expect([status, interpreter, outputsAgree, wren2js.seconds.length]).toEqual([
    0,
    project.path("bin/wren_cli"),
    true,
    2,
  ]);
  expect(ratio).toBe(peer.medianSeconds / wren2js.medianSeconds);
});

test("it gives no ratio when the outputs differ", () => {
  const { status, stdout } = projectWith(43).wren2js([
    "bench",
    "main.wren",
    "--runs",
    "1",
    "--interpreter",
    "bin/wren_cli",
  ]);
  expect(status).toBe(1);
  expect(stdout).toContain("main.wren: the outputs differ.");
  expect(stdout).not.toContain("Geometric mean");
});

test("it tries again with --exact, and marks the row", () => {
  const project = projectWith("cba", 'System.print({"a": 1, "b": 2, "c": 3}.keys.join())');
  const { status, stdout } = project.wren2js(["bench", "main.wren", "--runs", "1", "--interpreter", "bin/wren_cli"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^main\.wren \* .*x$/m);
  expect(stdout).toContain("* Run with --exact");
});

test("it says so when there is no interpreter", () => {
  const project = projectWith(42);
  expect(project.wren2js(["bench", "main.wren", "--runs", "1"], { env: {} }).stderr).toContain(
    "No Wren interpreter was found.",
  );
  expect(project.wren2js(["bench", "main.wren", "--interpreter", "gone"]).status).toBe(69);
});
