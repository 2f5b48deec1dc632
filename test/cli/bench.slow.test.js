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

const bench = (project, ...args) =>
  project.wren2js(["bench", "main.wren", "--runs", "1", "--interpreter", "bin/wren_cli", ...args]);

test("every run gets the arguments, and the input through a pipe", () => {
  const source =
    'import "os" for Process\nimport "io" for Stdin\nSystem.print(Process.arguments.join(" ") + " " + Stdin.readLine())';
  const project = projectWith('"$2" "$3" $([ -f /dev/stdin ] || cat)', source);
  project.write({ "input.txt": "typed\n" });
  const { status, stdout } = bench(
    project,
    "--stdin",
    "input.txt",
    "--bundle",
    "--warm",
    "--json",
    "--",
    "1.0",
    "--runs",
  );
  const { cache, programs } = JSON.parse(stdout);
  expect([status, cache]).toEqual([0, "warm"]);
  expect(programs[0].bundleRatio).toBe(programs[0].interpreter.medianSeconds / programs[0].bundle.medianSeconds);
});

test("it shows the first line that differs and is not ignored, and the times", () => {
  const project = projectWith("'took 1 s'; echo same; echo theirs", 'System.print("same\\ntook 2 s\\nours")');
  const { stdout } = bench(project, "--ignore", "^took \\d");
  expect(stdout).toMatch(/^main\.wren +\d\.\d{3} s .* \d\.\d{3} s /m);
  expect(stdout).toContain('  wren2js, line 3: "ours"\n  interpreter, line 3: "theirs"');
  expect(stdout).toContain("The cache was cold");
  expect(bench(project, "--ignore", "^took", "--ignore", "ours|theirs").status).toBe(0);
  expect(bench(project, "--ignore", "(").status).toBe(64);
});

test("it shows the error of a run that fails", () => {
  const { status, stdout } = bench(projectWith("Theirs. >&2; exit 3", 'Fiber.abort("Ours.")'));
  expect(status).toBe(1);
  expect(stdout).toContain("main.wren: wren2js ended with 70.\n  Ours.\n");
  expect(stdout).toContain("main.wren: interpreter ended with 3.\n  Theirs.");
});

test("the interpreter gets a program with extensions as plain Wren", () => {
  const project = projectWith(`$(grep -c 'System.print(1)' "$1")`, "1 |> System.print(_)");
  const { status, stdout } = bench(project);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^main\.wren \+ .*x$/m);
});
