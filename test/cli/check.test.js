import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { BIN, Project, success } from "../support/command-line.js";

const SLIP = "var items = []\nif (false) items.push(1)\n";
const PLAIN = { env: { ...process.env, NO_COLOR: "", FORCE_COLOR: "" } };
const hasScript = process.platform === "linux" && spawnSync("script", ["--version"]).status === 0;

test("a warning has a position and advice, and fails only --strict", () => {
  const project = new Project({ "main.wren": SLIP });
  const stderr = `[./main line 2] Warning at 'push': List does not implement 'push(_)'.
  main.wren:2:18
  2 | if (false) items.push(1)
    |                  ^^^^
  hint: Wren's name for 'push' is 'add'. Write: items.add(1)
To silence a warning, end its line with: // wren2js-ignore
`;
  expect(project.wren2js(["check", "main.wren"], PLAIN)).toEqual({ status: 0, stdout: "", stderr });
  expect(project.wren2js(["check", "--strict", "main.wren"], PLAIN)).toEqual({ status: 65, stdout: "", stderr });
});

test("--json prints the diagnostics of a folder, each once, without its packages", () => {
  const project = new Project({
    "src/a.wren": 'import "./lib/slip"',
    "src/b.wren": 'import "./lib/slip"\nSystem.print(1)',
    "src/c.wren": "let n = 1",
    "src/lib/slip.wren": SLIP,
    "src/wren_modules/other/other.wren": "1 +",
  });
  const { status, stdout, stderr } = project.wren2js(["check", "--json", "src"]);
  expect({ status, stderr }).toEqual({ status: 65, stderr: "" });
  expect(JSON.parse(stdout)).toMatchObject([
    {
      severity: "error",
      module: "./src/c",
      fix: { edits: [{ line: 1, column: 1, endColumn: 10, text: "var n = 1" }] },
    },
    { severity: "warning", module: "./src/lib/slip", code: "missing-method", line: 2, column: 18 },
  ]);
  expect(project.wren2js(["check", "--json", "src/a.wren", "--strict"]).status).toBe(65);
});

test("a module is judged as a part of the programs that import it", () => {
  const project = new Project({
    "main.wren": 'import "./show" for Show\nclass Cat {\n  static purr {}\n}\nShow.call(Cat)',
    "show.wren": "var Show = Fn.new {|pet| pet.purr }",
  });
  expect(project.wren2js(["check", "--json", "."])).toEqual(success("[]\n"));
  expect(project.wren2js(["check", "show.wren"]).stderr).toContain("No class defines 'purr'.");
});

test("a folder with no Wren in it is an error", () => {
  const { status, stderr } = new Project({ "docs/a.txt": "" }).wren2js(["check", "docs"]);
  expect({ status, stderr }).toEqual({ status: 66, stderr: 'There is no .wren file in "docs".\n' });
});

test.skipIf(!hasScript)("reports are coloured on a terminal, unless NO_COLOR is set", () => {
  const project = new Project({ "main.wren": SLIP });
  const onTerminal = (variables) =>
    project.exec("script", ["-qec", `"${process.execPath}" "${BIN}" check main.wren`, "/dev/null"], {
      env: { ...PLAIN.env, TERM: "xterm", ...variables },
    }).stdout;
  expect(onTerminal({})).toContain("\x1b[1;33m[./main line 2] Warning");
  expect(onTerminal({ NO_COLOR: "1" })).toMatch(/^\[\.\/main line 2\] Warning/);
});

test("run gives the advice that check gives", () => {
  const project = new Project({ "main.wren": 'import "helper"', "helper.wren": "", "quotes.wren": "var s = 'a'" });
  for (const command of ["run", "check"]) {
    expect(project.wren2js([command, "main.wren"]).stderr).toContain('Write: import "./helper"');
    expect(project.wren2js([command, "quotes.wren"]).stderr).toContain('Write: var s = "a"');
  }
});
