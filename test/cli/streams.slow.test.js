// Wren's output beside JavaScript's, in a worker and on a console, and the output of the tools.
import { describe, expect, test } from "vitest";
import { BIN, Project, success } from "../support/command-line.js";

const COUNT = 20000;
const LOG = `for (let line = 0; line < ${COUNT}; line++) console.log("from JavaScript", line);`;
const LOGGED = Array.from({ length: COUNT }, (_, line) => `from JavaScript ${line}\n`).join("");
const EXIT = 'System.print("from Wren")\nProcess.exit(3)';

function bundled(files) {
  const project = new Project(files);
  expect(project.wren2js(["build", "main.wren", "--bundle", "--minify", "-o", "main.mjs"]).status).toBe(0);
  return project;
}

function inShell(project, args, rest, options) {
  return project.exec(
    "sh",
    ["-c", `{ "$@"; echo "status $?" >&2; } ${rest}`, "sh", process.execPath, ...args],
    options,
  );
}

describe.skipIf(process.platform === "win32")("with a slow reader, Wren prints and exits after console.log", () => {
  function expectEverything(project, args) {
    const { stdout, stderr } = inShell(project, args, "| (sleep 0.7; cat)");
    expect([stdout === `${LOGGED}from Wren\n`, stderr]).toEqual([true, "status 3\n"]);
  }

  describe.each([
    ["in a foreign method", `export class Host { static log() { ${LOG} } }`],
    ["as foreign code loads", `${LOG} export class Host { static log() {} }`],
  ])("%s", (_, foreign) => {
    const source = `import "os" for Process\nclass Host {\nforeign static log()\n}\nHost.log()\n${EXIT}`;
    const files = { "main.wren": source, "main.foreign.mjs": foreign };
    test("under run", () => expectEverything(new Project(files), [BIN, "main.wren"]));
    test("in a bundle", () => expectEverything(bundled(files), ["main.mjs"]));
  });

  test.each([
    ["after", `import { finish } from "./main.mjs";\n${LOG}\nfinish();`],
    ["before", `${LOG}\nconst { finish } = await import("./main.mjs");\nfinish();`],
  ])("in a program that logs %s it imports Wren", (_, app) => {
    const source = `import "os" for Process\nvar finish = Fn.new {\n${EXIT}\n}`;
    expectEverything(bundled({ "main.wren": source, "app.mjs": app }), ["app.mjs"]);
  });
});

describe("a bundle in a worker", () => {
  const PARENT = `
    import { Worker } from "node:worker_threads";
    import { text } from "node:stream/consumers";
    const worker = new Worker("./main.mjs", { stdout: true, stderr: true });
    let error;
    worker.on("error", ({ message }) => (error = message));
    const exit = new Promise((resolve) => worker.on("exit", resolve));
    console.log(JSON.stringify([await text(worker.stdout), await text(worker.stderr), await exit, error]));`;
  const START = 'import "io" for Stderr\nimport "os" for Process\nfor (n in 1..3) System.print(n)\nStderr.print("é")\n';

  test.each([
    ["its end", "", [0, null]],
    ["Process.exit", "Process.exit(4)", [4, null]],
    ["an abort", 'Fiber.abort("Stop.")', [1, "Stop."]],
  ])("prints to the worker's streams, up to %s", (_, ending, outcome) => {
    const { stdout } = bundled({ "main.wren": START + ending, "parent.mjs": PARENT }).node(["parent.mjs"]);
    expect(JSON.parse(stdout)).toEqual(["1\n2\n3\n", "é\n", ...outcome]);
  });
});

test("on a Windows console, text goes through Node's stream, which converts it", () => {
  const asConsole = `
    Object.defineProperty(process, "platform", { value: "win32" });
    const write = process.stdout.write.bind(process.stdout);
    Object.assign(process.stdout, { isTTY: true, write: (bytes) => write("<" + bytes + ">") });
    await import("./main.mjs");`;
  const project = bundled({ "main.wren": 'for (n in 1..4000) System.write("é")', "console.mjs": asConsole });
  expect(project.node(["console.mjs"])).toEqual(success("<é>".repeat(4000)));
});

describe.runIf(process.platform === "linux").each([
  [["fmt", "-"], 0],
  [["check", "--json", "wrong.wren"], 65],
  [["--help"], 0],
])("wren2js %j", (words, status) => {
  const run = (rest) => inShell(new Project({ "wrong.wren": "var = 1" }), [BIN, ...words], rest, { input: "var a=1" });

  test("says that the disk is full", () => {
    expect(run("> /dev/full").stderr).toBe("Could not write the output (ENOSPC).\nstatus 74\n");
  });

  test("keeps its verdict when the reader has gone", () => {
    expect(run("| true").stderr).toBe(`status ${status}\n`);
  });
});
