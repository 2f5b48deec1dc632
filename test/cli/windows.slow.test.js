// Runs Windows' own Node under Wine, if $WINDOWS_NODE names a node.exe.
import { closeSync, mkdirSync, openSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, Project, success } from "../support/command-line.js";

const { WINDOWS_NODE, WINEPREFIX = join(homedir(), ".wine") } = process.env;

/** Node cannot open a pipe that comes from outside Wine, so the streams are files. */
function wren2js(project, ...args) {
  const [output, errors] = ["stdout", "stderr"].map((name) => openSync(project.path(name), "w"));
  const options = { stdio: ["ignore", output, errors], env: { ...process.env, WINEDEBUG: "-all" } };
  const { status } = project.exec("wine", [WINDOWS_NODE, `Z:${BIN}`, ...args], options);
  for (const descriptor of [output, errors]) closeSync(descriptor);
  const read = (name) => readFileSync(project.path(name), "utf8");
  return { status, stdout: read("stdout"), stderr: read("stderr") };
}

const FILES = {
  "src/main.wren":
    'import ".\\\\lib\\\\plain" for Word\nimport "./lib/plain"\nimport "kit" for Mark\nSystem.print(Word + Mark)',
  "src/lib/plain.wren": 'var Word = System.write("é")',
  "wren_modules/kit/kit.wren": 'var Mark = "!"',
};

describe.runIf(WINDOWS_NODE)("on Windows", () => {
  test("both separators name one module", () => {
    expect(wren2js(new Project(FILES), "src\\main.wren")).toEqual(success("éé!\n"));
  });

  test("an entry on a share imports its neighbours", () => {
    const project = new Project(FILES);
    const server = join(WINEPREFIX, "dosdevices", "unc", `server${process.pid}`);
    mkdirSync(server, { recursive: true });
    onTestFinished(() => rmSync(server, { recursive: true }));
    symlinkSync(project.folder, join(server, "share"));
    expect(wren2js(project, `\\\\server${process.pid}\\share\\src\\main.wren`)).toEqual(success("éé!\n"));
  });

  test("check takes a wildcard", () => {
    const { status, stderr } = wren2js(new Project({ "src/a.wren": "(" }), "check", "src\\*.wren");
    expect([status, stderr]).toEqual([65, expect.stringContaining("src\\a.wren:1:")]);
  });
});
