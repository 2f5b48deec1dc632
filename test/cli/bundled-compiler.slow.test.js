// The compiler in a minified bundle is linked, and has a simpler analysis. Evaluated code must not notice.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Project, ROOT, success } from "../support/command-line.js";
import { expectedLines } from "../support/run-wren.js";

function minified(source) {
  const project = new Project({ "main.wren": `import "meta" for Meta\n${source}` });
  expect(project.wren2js(["build", "main.wren", "--bundle", "--minify", "-o", "out.mjs"]).status).toBe(0);
  return { project, code: readFileSync(project.path("out.mjs"), "utf8") };
}

const FOLDER = join(ROOT, "test", "programs");
const sourceOf = (path) => readFileSync(join(FOLDER, path), "utf8");
/** These import files, or depend on the name of their own module. */
const NEEDS_A_FILE = /import \\?"(\.|meta)|turns\.wren|in module '/;
const programs = readdirSync(FOLDER, { recursive: true }).filter(
  (path) => path.endsWith(".wren") && !/\blib\b/.test(path) && !NEEDS_A_FILE.test(path + sourceOf(path)),
);
const EVALUATOR = `import "io" for File as File_
import "os" for Process as Process_
var code_ = Meta.compile(File_.read(Process_.arguments[0]))
if (code_) code_.call()`;

let evaluatorCode;

/** It is built once. */
function evaluator(files = {}) {
  evaluatorCode ??= minified(EVALUATOR).code;
  return new Project({ "main.wren": `import "meta" for Meta\n${EVALUATOR}`, "out.mjs": evaluatorCode, ...files });
}

test.each(programs)("%s runs as evaluated code", (path) => {
  const expected = [...expectedLines(sourceOf(path)), ""].join("\n");
  expect(evaluator().node(["out.mjs", join(FOLDER, path)])).toEqual(success(expected));
});

test.each([
  'import "js" for JSON\nSystem.print(JSON.stringify([1, {"a": 2}]))',
  'import "js" for Date\nclass Day is Date {\n  construct new() { super(0) }\n}\nSystem.print(Day.new().getTime())',
  'import "random" for Random\nSystem.print(Random.new(1).sample([1, 2, 3], 2))',
  'import "timer" for Timer\nTimer.sleep(1)\nSystem.print("woken")',
  'import "meta" for Meta as Inner\nvar a = 1\nInner.eval("a = a + 1")\nSystem.print(a)',
  "class Bound {\n  foreign static missing\n}",
  "class Thing {\n  static fail() { null + 1 }\n}\nThing.fail()",
  "var count = 1\nSystem.print(cuont +)",
])("%j does what it does under run", (source) => {
  const project = evaluator({ "evaluated.wren": source });
  const { stdout, stderr, status } = project.wren2js(["run", "main.wren", "evaluated.wren"]);
  const withoutAdvice = (report) => report.split("\n").filter((line) => /^\S/.test(line) && !/^hint/.test(line));
  const bundled = project.node(["out.mjs", "evaluated.wren"]);
  expect([bundled.stdout, bundled.status]).toEqual([stdout, status]);
  expect(withoutAdvice(bundled.stderr)).toEqual(withoutAdvice(stderr));
});

test("it holds no flow analysis", () => {
  expect(gzipSync(minified(EVALUATOR).code).length).toBeLessThan(88_000);
});

test("text that certainly imports nothing brings no built-in module", () => {
  const { project, code } = minified('for (n in 1..2) Meta.eval("System.print(%(n).sqrt.floor)")');
  expect(project.node(["out.mjs"])).toEqual(success("1\n1\n"));
  expect(code).not.toMatch(/Well512|readdirSync/);
  expect(gzipSync(code).length).toBeLessThan(70_500);
});

test.each([
  'Meta.eval("import \\"random\\" for Random")',
  'Meta.eval("im" + "port \\"random\\" for Random")',
  'Meta.eval("Meta.eval(\\"im\\" + \\"port \\\\\\"random\\\\\\" for Random\\")")',
])("%s may import", (source) => {
  const { project } = minified(`${source}\nSystem.print(Meta.compileExpression("Random").call())`);
  expect(project.node(["out.mjs"])).toEqual(success("Random\n"));
});

test("a program that only lists variables has no compiler", () => {
  const { project, code } = minified('System.print(Meta.getModuleVariables("./main")[-1])');
  expect(project.node(["out.mjs"])).toEqual(success("Meta\n"));
  expect(code).not.toMatch(/IfStatement/);
});
