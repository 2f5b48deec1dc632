// These need a real terminal, which util-linux's `script` provides.
import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, Project } from "../support/command-line.js";

const hasScript = `${spawnSync("script", ["--version"]).stdout}`.includes("util-linux");

function openTerminal(project, command) {
  const env = {
    ...process.env,
    SHELL: "/bin/sh",
    TERM: "xterm",
    NODE: process.execPath,
    BIN,
    WREN2JS_HISTORY: project.path("history"),
  };
  const child = spawn("script", ["-qec", `stty cols 80; ${command}`, "/dev/null"], { cwd: project.folder, env });
  onTestFinished(() => child.kill("SIGKILL"));
  let screen = "";
  child.stdout.on("data", (text) => {
    screen += stripVTControlCharacters(`${text}`).replaceAll("\r", "");
  });
  return {
    async waitFor(pattern) {
      await expect.poll(() => screen, { timeout: 30_000 }).toMatch(pattern);
      return pattern.exec(screen);
    },
    type(keys) {
      screen = "";
      child.stdin.write(keys);
    },
  };
}

describe.runIf(hasScript)("on a terminal", () => {
  test("bench shows its progress", async () => {
    const terminal = openTerminal(new Project({ "main.wren": "" }), '"$NODE" "$BIN" bench --runs 1 main.wren');
    await terminal.waitFor(/\[1\/1\] main\.wren: wren2js, run 1 of 1.*Times are medians/s);
  });

  test.each([
    ["the end", ""],
    ["an abort", 'Fiber.abort("Stop.")'],
    ["Process.exit", "Process.exit(1)"],
    ["SIGINT", "while (true) {}"],
    ["SIGTERM", "while (true) {}"],
  ])("raw mode reads single keys, and is undone at %s", async (name, ending) => {
    const project = new Project({
      "main.wren": `import "io" for Stdin\nimport "os" for Process
Stdin.isRaw = true\nSystem.print([Stdin.isTerminal, Stdin.isRaw, Process.pid])\nSystem.print(Stdin.readByte())\n${ending}`,
    });
    const terminal = openTerminal(project, 'trap : INT; "$NODE" "$BIN" main.wren; stty -a');
    const [, pid] = await terminal.waitFor(/\[true, true, (\d+)\]/);
    terminal.type("x");
    await terminal.waitFor(/^120/);
    if (name.startsWith("SIG")) process.kill(Number(pid), name);
    await terminal.waitFor(/ icanon .* echo /s);
  });

  test.each([
    [true, "x", "y"],
    [false, "x\n", "y\n"],
  ])("a prompt can time out, with isRaw %s", async (isRaw, first, second) => {
    const project = new Project({
      "main.wren": `import "io" for Stdin\nimport "os" for Process\nimport "scheduler" for Scheduler\nimport "timer" for Timer
Stdin.isRaw = ${isRaw}
var read = Fn.new { System.print(Stdin.isRaw ? String.fromByte(Stdin.readByte()) + "!" : Stdin.readLine() + "!") }
Scheduler.add { System.print("ready") }
read.call()
read.call()
Scheduler.add { Process.exit(Timer.sleep(20) || 3) }
read.call()`,
    });
    const terminal = openTerminal(project, '"$NODE" "$BIN" main.wren; echo "status $?"; stty -a');
    await terminal.waitFor(/ready/);
    terminal.type(first);
    await terminal.waitFor(/x!/);
    terminal.type(second);
    await terminal.waitFor(/y!\nstatus 3.* icanon /s);
  });

  test("the REPL continues lines, completes names, survives errors and loops, and keeps history", async () => {
    const project = new Project();
    const terminal = openTerminal(project, 'trap : INT; "$NODE" "$BIN"');
    await terminal.waitFor(/> $/);
    for (const [keys, pattern] of [
      ["var numbers = [1,\r", /\. $/],
      ["2]\r", /> $/],
      ["numb", /numb/],
      ["\t", /ers/],
      [".isE", /isE/],
      ["\t", /mpty/],
      ["\r", /false\n> $/],
      ["numbers.nope\r", /does not implement 'nope'.*> $/s],
      ['while (true) if (numbers.count == 2) System.print(numbers.add("busy"))\r', /\nbusy\n/],
      ["\x03", /Interrupted.*> $/s],
      ['while (true) System.print("y")\r', /(y\n){4000}/],
      ["\x03", /Interrupted.*> $/s],
      ['import "timer" for Timer\r', /> $/],
      ["Timer.sleep(System.print(99999 + 1))\r", /\n100000\n/],
      ["\x03", /Interrupted.*> $/s],
      ["numbers\r", /\[1, 2, busy\]/],
      ["\x1b[A", /numbers/],
    ]) {
      terminal.type(keys);
      await terminal.waitFor(pattern);
    }
    expect(readFileSync(project.path("history"), "utf8")).toContain("numbers.isEmpty\n");
  });
});

test("the REPL also reads from a pipe", () => {
  const input =
    'class A {\n  static two { 2 }\n}\nvar = \nA.two * 3\nimport "timer" for Timer\nTimer.sleep(1)\nvar A = "again"\nSystem.print(A)\n';
  const { status, stdout, stderr } = new Project().wren2js(["repl"], { input });
  expect([status, stdout]).toEqual([0, "6\nnull\nagain\n"]);
  expect(stderr).toContain("Expect variable name.");
});

test("the REPL imports a module again once it is mended", () => {
  const mend = 'import "io" for File\nFile.create("lib.wren") {|file| file.writeBytes("var Answer = 42") }';
  const input = `import "./lib" for Answer\n${mend}\nimport "./lib" for Answer\nAnswer\n`;
  expect(new Project({ "lib.wren": "var = 1" }).wren2js(["repl"], { input }).stdout).toBe("null\n42\n");
});
