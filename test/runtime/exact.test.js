// The expected lines are what wren_cli 0.4.0 prints.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../../dist/src/index.js";
import { Project } from "../support/command-line.js";
import { expectedLines, linesOf } from "../support/run-wren.js";

const ORDER = `var mixed = {
  "é": 1, null: 2, true: 3, false: 4, List: 5, (0...2): 6, 0: 7, -0: 8, 0.1: 9, ("long " * 6): 10
}
System.print(mixed.values.toList) // expect: [1, 4, 5, 8, 10, 9, 6, 2, 3, 7]
var map = {}
for (key in 1..12) map[key] = key
System.print(map.keys.toList) // expect: [2, 10, 1, 3, 5, 8, 11, 7, 4, 9, 12, 6]
map[1] = "the table grows even so"
System.print(map.keys.toList) // expect: [2, 10, 7, 4, 9, 12, 1, 3, 5, 8, 11, 6]
for (key in 13..100) map[key] = key
for (key in 1..94) map.remove(key)
System.print(map.keys.toList) // expect: [97, 100, 99, 96, 95, 98]
for (key in map.keys) map[key + 6] = map.remove(key)
System.print(map) // expect: {101: 95, 104: 98, 103: 97, 106: 100, 111: 99, 102: 96}
map.clear()
System.print([map.iterate(null), map[7] = 1, map.iterate(null)]) // expect: [false, 1, 10]`;

const ATTRIBUTES = `#!group(alpha, beta, gamma, delta, epsilon, zeta, eta, theta, iota, kappa, lambda, mu, nu)
#!one
#!two = 2
#!g1(a)
#!g2(a)
#!g3(a)
#!g4(a)
#!g5(a)
#!g6(a)
class Marked {}
System.print(Marked.attributes.self.keys.toList) // expect: [g6, g1, g4, g5, group, null, g2, g3]
System.print(Marked.attributes.self["group"].keys.join(" ")) // expect: delta beta eta kappa lambda gamma alpha nu mu iota theta epsilon zeta`;

test.each([
  ["every kind of key, through growth, removal and clearing,", ORDER],
  ["attributes", ATTRIBUTES],
])("--exact puts %s in the interpreter's order", async (_, source) => {
  expect(await linesOf(source, { exact: true })).toEqual(expectedLines(source));
});

test("two programs in one process can differ in the flag", async () => {
  const source = 'var keys = Fn.new { {"a": 1, "b": 2, "c": 3}.keys.join() }';
  const programs = [await run(source, { exact: true }), await run(source)];
  expect(programs.map(({ variables }) => variables.keys())).toEqual(["cba", "abc"]);
});

test("only a bundle with the flag has the code for it", () => {
  const project = new Project({ "main.wren": 'System.print({"a": 1})' });
  const hasCode = (...flags) => {
    project.wren2js(["build", "main.wren", "--bundle", "-o", "main.mjs", ...flags]);
    return readFileSync(project.path("main.mjs"), "utf8").includes("ExactMap");
  };
  expect([hasCode(), hasCode("--exact")]).toEqual([false, true]);
});
