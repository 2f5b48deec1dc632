import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { BIN, Project } from "../support/command-line.js";

const WORK = `class Work {
  static fib(n) { n < 2 ? n : fib(n - 1) + fib(n - 2) }
  static run() {
    var start = System.clock
    Fn.new {
      while (System.clock - start < 0.3) fib(22)
    }.call()
  }
}`;

test("it names methods and blocks as the source does, in the table and in the file", () => {
  const main = 'import "./work" for Work\nWork.run()\nSystem.print("done")\nFiber.abort("Stop.")';
  const project = new Project({ "main.wren": main, "work.wren": WORK });
  const { status, stdout, stderr } = project.wren2js(["run", "--profile=out.cpuprofile", "main.wren"]);
  expect([status, stdout]).toEqual([70, "done\n"]);
  expect(stderr).toMatch(/% +static Work\.fib\(_\) +work\.wren:2$/m);
  expect(stderr).toMatch(/% +block in static Work\.run\(\) +work\.wren:5$/m);
  expect(stderr).toMatch(/% +\(script\) +main\.wren:1$/m);

  const { nodes, samples } = JSON.parse(readFileSync(project.path("out.cpuprofile"), "utf8"));
  const fib = nodes.find(({ callFrame }) => callFrame.functionName === "static Work.fib(_)");
  expect(fib.callFrame).toMatchObject({
    url: pathToFileURL(project.path("work.wren")).href,
    lineNumber: 1,
    columnNumber: 2,
  });
  expect(samples.filter((id) => nodes[id - 1]?.id !== id)).toEqual([]);
});

test("compiling a method is not counted as the time of its caller", () => {
  const source = `class Long {\n  static run(n) {\n${"n = n + 1\n".repeat(3000)}}\n}\nLong.run(1)`;
  const { stderr } = new Project({ "main.wren": source }).wren2js(["--profile", "main.wren"]);
  expect(stderr).toMatch(/% +\(compiler\)$/m);
});

test.skipIf(process.platform === "win32")("Ctrl-C in a busy loop still gives the profile", async () => {
  const source =
    'var start = System.clock\nwhile (System.clock < start + 0.2) {}\nSystem.print("ready")\nwhile (true) {}';
  const child = spawn(process.execPath, [BIN, "--profile", "-e", source], { timeout: 30_000, killSignal: "SIGKILL" });
  await once(child.stdout, "data");
  child.kill("SIGINT");
  const [chunks, [, signal]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([signal, chunks.join("")]).toEqual(["SIGINT", expect.stringContaining("(script)")]);
});

test("it refuses a file that could be a source, or cannot be written, before the program runs", () => {
  const project = new Project({ "main.wren": "System.print(1)" });
  expect(project.wren2js(["--profile=main.wren", "main.wren"])).toMatchObject({ status: 64, stdout: "" });
  expect(project.wren2js(["--profile=none/a.cpuprofile", "main.wren"])).toMatchObject({ status: 73, stdout: "" });
});
