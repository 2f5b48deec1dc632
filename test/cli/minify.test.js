// A minified bundle leaves out the parts of the runtime that nothing can reach.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Project, ROOT, success } from "../support/command-line.js";

function minified(source, files = {}) {
  const project = new Project({ "main.wren": source, ...files });
  expect(project.wren2js(["build", "main.wren", "--bundle", "--minify", "-o", "out.mjs"]).status).toBe(0);
  return { project, code: readFileSync(project.path("out.mjs"), "utf8") };
}

test("hello world has only the methods that it can send", () => {
  const { project, code } = minified('System.print("Hello")');
  expect(project.node(["out.mjs"])).toEqual(success("Hello\n"));
  expect(code).not.toMatch(/sort_1|trim_0|WhereSequence",|Did you mean/);
  expect(gzipSync(code).length).toBeLessThan(10_000);
});

test("a program that exports its variables leaves out the methods of what JavaScript gets as a copy", () => {
  const { code } = minified(readFileSync(join(ROOT, "examples/queens.wren")));
  expect(code).not.toMatch(/sort_1|trim_0|\$get_cbrt|containsKey_1/);
  expect(gzipSync(code).length).toBeLessThan(25_000);
});

test("core classes and methods that a program reaches without naming them stay", () => {
  const { project } = minified(`System.print([[1], {2: 3}, 4..5, "a".bytes.type.supertype, Fn.new {}, 1.type.type])
System.print([1].type.filled(2, "x") + "ab".codePoints.take(1))
System.print(Fiber.new { [1].map(2).toList }.try())
System.print(Fiber.new { [1, "a"].sort() }.try())
System.print(Fiber.new { (1..3).each {|n| Fiber.yield(n) } }.call())`);
  expect(project.node(["out.mjs"])).toEqual(project.wren2js(["run", "main.wren"]));
});

test("JavaScript can send anything to the objects that it reaches", () => {
  const { project } = minified("var range = 1..4\nvar fiber = Fiber.new {|n| n }\nvar list = List", {
    "use.mjs": `import { range, fiber, list } from "./out.mjs";
console.log(range.where((n) => n > 1).map((n) => [n]).skip(1).join("+"), range.max, range.reduce((a, b) => a * b));
console.log(fiber.try(7), fiber.isDone, fiber.type.name, list.filled(1, 2), list.supertype.name);
console.log(range.take(1).map(() => new Map([[1, 2]])).join());`,
  });
  expect(project.node(["use.mjs"])).toEqual(success("[3]+[4] 4 24\n7 true Fiber [ 2 ] Sequence\n{1: 2}\n"));
});

test("evaluated code can send anything", () => {
  const { project } = minified('import "meta" for Meta\nMeta.eval("System.print([27.cb" + "rt, 1].so" + "rt())")');
  expect(project.node(["out.mjs"])).toEqual(success("[1, 3]\n"));
});
