// The io and os modules, and output, under `run` and in built output.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, Project, success } from "../support/command-line.js";

const ALL_BYTES = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)).toString("latin1");
const IMPORTS = 'import "io" for Directory, File, FileFlags, Stat, Stderr, Stdin, Stdout\nimport "os" for Process\n';

describe.each(["run", "bundle"])("%s", (mode) => {
  function prepare(source) {
    const project = new Project({ "main.wren": IMPORTS + source });
    if (mode === "bundle") expect(project.wren2js(["build", "main.wren", "--bundle", "-o", "main.mjs"]).status).toBe(0);
    const args = mode === "run" ? [BIN, "main.wren"] : ["main.mjs"];
    return {
      project,
      run: (input = "") => project.node(args, { input: Buffer.from(input, "latin1"), encoding: "latin1" }),
      inShell: (rest) => project.exec("sh", ["-c", `"$@" ${rest}`, "sh", process.execPath, ...args]),
      start() {
        const child = spawn(process.execPath, args, { cwd: project.folder });
        onTestFinished(() => child.kill("SIGKILL"));
        return { child, nextOutput: async () => `${(await once(child.stdout, "data"))[0]}` };
      },
    };
  }

  test("files and folders", () => {
    const { run } = prepare(`Directory.create("box")
File.create("box/a") {|file| file.writeBytes("hello") }
File.openWithFlags("box/a", FileFlags.readWrite) {|file| file.writeBytes("J", 0) }
var file = File.open("box/a")
System.print([File.read("box/a"), file.readBytes(2, 3), file.size, Stat.path("box").isDirectory, Directory.list("box")])
file.close()
System.print([Fiber.new { file.size }.try(), Fiber.new { File.read("gone") }.try(), Fiber.new { File.size(1) }.try()])
File.delete("box/a")
Directory.delete("box")
System.print([File.exists("box/a"), Directory.exists("box")])`);
    const errors = "File is not open., no such file or directory, Path must be a string.";
    expect(run()).toEqual(success(`[Jello, lo, 5, true, [a]]\n[${errors}]\n[false, false]\n`));
  });

  test.runIf(process.platform === "linux")("arguments, files of no size and imports differ as the manual says", () => {
    const { inShell } =
      prepare(`System.print([Process.arguments[0].codePoints.toList, File.read("/proc/version") != ""])
System.print(Fiber.new {
  import "timer" for Scheduler
}.try())`);
    const missing = "Could not find a variable named 'Scheduler' in module 'timer'.";
    expect(inShell(`"$(printf 'a\\377')"`)).toEqual(success(`[[97, 65533], true]\n${missing}\n`));
  });

  test("every byte survives standard input, a file and standard output", () => {
    const { project, run } = prepare(`var bytes = (0..255).map { String.fromByte(Stdin.readByte()) }.join()
File.create("bytes") {|file| file.writeBytes(bytes) }
System.write(File.read("bytes"))`);
    expect(run(ALL_BYTES)).toEqual(success(ALL_BYTES));
    expect(readFileSync(project.path("bytes"), "latin1")).toBe(ALL_BYTES);
  });

  test("readByte, readLine and read mix freely", () => {
    const { run } =
      prepare(`System.print([Stdin.readByte(), Stdin.readLine().bytes.toList, Stdin.readLine(2), Stdin.readLine()])
System.print([Stdin.read(), Fiber.new { Stdin.readLine() }.try(), Stdin.isTerminal])`);
    expect(run("\xc3\xa9\r\nlong\nthe\nrest")).toEqual(
      success("[195, [169], lo, ng]\n[the\nrest, Stdin was closed., false]\n"),
    );
  });

  test("scheduled fibers run while another waits for input", async () => {
    const { start } = prepare(`import "scheduler" for Scheduler
Scheduler.add { System.print("meanwhile") }
System.print(Stdin.readLine())`);
    const { child, nextOutput } = start();
    expect(await nextOutput()).toBe("meanwhile\n");
    child.stdin.end("typed\n");
    expect(await nextOutput()).toBe("typed\n");
  });

  test.each([
    ["Process.exit(3)", 3],
    ['Fiber.abort("Too slow.")', 70],
  ])("%s ends the program while another fiber waits for input", async (ending, status) => {
    const { child } = prepare(`import "scheduler" for Scheduler
import "timer" for Timer
Scheduler.add {
  Timer.sleep(20)
  ${ending}
}
Stdin.readLine()`).start();
    expect(await once(child, "exit")).toEqual([status, null]);
  });

  test("reads that wait and reads that block share the input, and the program ends while it is open", async () => {
    const { child, nextOutput } = prepare(`import "scheduler" for Scheduler
var total = 0
for (n in 1..100000) {
  if (n % 15000 < 5000) Scheduler.add {}
  if (Num.fromString(Stdin.readLine()) == n) total = total + 1
}
System.print(total)`).start();
    const exit = once(child, "exit");
    child.stdin.write(Array.from({ length: 100000 }, (_, index) => `${index + 1}\n`).join(""));
    expect([await nextOutput(), await exit]).toEqual(["100000\n", [0, null]]);
  });

  test.each(["< main.wren", "< /dev/null"])("a fiber that waits for input sees its end, with %s", (redirection) => {
    const source = 'import "scheduler" for Scheduler\nScheduler.add {}\nSystem.write(Stdin.read())';
    const expected = redirection === "< /dev/null" ? "" : IMPORTS + source;
    expect(prepare(source).inShell(redirection)).toEqual(success(expected));
  });

  test("a program goes on when the reader of standard error has gone, and its abort still counts", async () => {
    const source = 'Stdin.readLine()\nStderr.print("lost")\nSystem.print("on")\nFiber.abort("Stop.")';
    const { child, nextOutput } = prepare(source).start();
    const exit = once(child, "exit");
    await once(child.stderr.destroy(), "close");
    child.stdin.write("\n");
    expect([await nextOutput(), await exit]).toEqual(["on\n", [70, null]]);
  });

  test("output keeps its order with standard error, and Process.exit loses none of it", () => {
    const { inShell } = prepare(`for (n in 1..20000) System.write("a")
Stderr.write("b")
System.write("c")
Stderr.print("d")
System.write("e")
Fiber.new { Process.exit(3) }.try()
System.write("never")`);
    expect(inShell("2>&1")).toEqual({ status: 3, stdout: `${"a".repeat(20000)}bcd\ne`, stderr: "" });
  });

  test("a prompt appears before the program reads", async () => {
    const { child, nextOutput } = prepare('System.write("Name? ")\nSystem.print(Stdin.readLine())').start();
    expect(await nextOutput()).toBe("Name? ");
    child.stdin.write("Ada\n");
    expect(await nextOutput()).toBe("Ada\n");
  });

  test("output appears before a busy loop, which Ctrl-C stops", async () => {
    const { child, nextOutput } = prepare('System.print("busy")\nwhile (true) {}').start();
    expect(await nextOutput()).toBe("busy\n");
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  });

  test("a slow reader loses nothing", () => {
    const { stdout } = prepare("for (n in 1..300000) System.print(n)").inShell("| (sleep 1; cat)");
    expect(stdout === Array.from({ length: 300000 }, (_, index) => `${index + 1}\n`).join("")).toBe(true);
  });

  test("a reader that leaves ends the program quietly", () => {
    expect(prepare('while (true) System.print("y")').inShell("| head -1")).toEqual(success("y\n"));
  });

  test.runIf(process.platform === "linux")("a full disk is an error", () => {
    expect(prepare("System.print(1)").inShell("> /dev/full")).toMatchObject({
      status: 74,
      stderr: expect.stringContaining("ENOSPC"),
    });
  });
});
