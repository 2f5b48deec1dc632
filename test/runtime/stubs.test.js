import { expect, test } from "vitest";
import { Project, ROOT, success } from "../support/command-line.js";
import { linesOf } from "../support/run-wren.js";

const NAMES = Array.from({ length: 1300 }, (_, index) => `name${index}`);

test("in a program that sends very many names, each aborts where it is missing", async () => {
  const blocks = NAMES.map((name) => `Fn.new { Thing.${name} }`);
  const source = `class Thing {
  static name900 { "found" }
}
var sends = [${blocks.join(",\n")}]
for (index in [0, 600, 900, 1299]) System.print(Fiber.new { sends[index].call() }.try())`;
  const missing = (index) => `Thing metaclass does not implement 'name${index}'.`;
  expect(await linesOf(source)).toEqual([missing(0), missing(600), "found", missing(1299)]);
});

test("and V8 keeps no prototype as a dictionary", () => {
  const project = new Project({
    "main.cjs": `const { declareSends } = require(${JSON.stringify(`${ROOT}/dist/runtime/core/methods.js`)});
const { WrenObject } = require(${JSON.stringify(`${ROOT}/dist/runtime/core/object.js`)});
const object = new WrenObject();
for (const _ in object);
declareSends("${NAMES.join(" ")}");
const states = new Set();
for (let holder = object; (holder = Object.getPrototypeOf(holder)); ) states.add(%HasFastProperties(holder));
console.log([...states].join());`,
  });
  expect(project.node(["--no-warnings", "--allow-natives-syntax", "main.cjs"])).toEqual(success("true\n"));
});
