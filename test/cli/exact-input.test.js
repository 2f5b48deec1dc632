import { expect, test } from "vitest";
import { Project, success } from "../support/command-line.js";

const READS = `import "io" for Stdin
for (read in 1..3) System.print(Fiber.new { Stdin.readLine().bytes.toList }.try())`;
const CLOSED = "Stdin was closed.\n";

test.each([
  ["a\r\n", `[97, 13]\n[]\n${CLOSED}`],
  ["a\nb", `[97]\n[98]\n${CLOSED}`],
  ["", CLOSED.repeat(3)],
])("under --exact, the lines of %j are the interpreter's", (input, output) => {
  expect(new Project({ "main.wren": READS }).wren2js(["run", "--exact", "main.wren"], { input })).toEqual(
    success(output),
  );
});

test("without it, an abort names the flag if the flag would have helped", () => {
  const project = new Project({ "main.wren": 'import "io" for Stdin\nwhile (Stdin.readLine() != "") {}' });
  expect(project.wren2js(["run", "main.wren"], { input: "a\n" }).stderr).toContain("--exact");
  const { status, stderr } = project.wren2js(["run", "main.wren"], { input: "a" });
  expect([status, stderr.includes("--exact")]).toEqual([70, false]);
});
