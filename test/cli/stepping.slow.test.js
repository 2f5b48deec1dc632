// Steps through built code as a debugger that follows source maps does.
import { readFileSync } from "node:fs";
import { SourceMapConsumer } from "source-map";
import { expect, test } from "vitest";
import { Project, success } from "../support/command-line.js";

const TURNS = 4;
const SEQUENCES = ["0...4", "Values.first..Values.last", "[1, 2, 3, 4]", '"abcd"', "Steps.new()"];
const UNKNOWN = ["[1, 2, 3, 4]", "1..4", "Steps.new()"].map((sequence) => `Values.any(${sequence})`);
/** A loop that cannot pause, one that may, and one that runs in the generator of a function that has paused. */
const KINDS = [
  { before: "", body: "total = total + 1" },
  { before: "", body: "total = total + Values.pause()" },
  { before: "Fiber.yield()", body: "total = total + Values.pause()" },
];
const loops = [...SEQUENCES, ...UNKNOWN].flatMap((sequence) => KINDS.map((kind) => ({ sequence, ...kind })));
const fiberFor = ({ before, sequence, body }) => `fiber = Fiber.new {
  ${before}
  for (item in ${sequence}) {
    ${body}
  }
  total = 0
}
while (!fiber.isDone) fiber.call()`;
const SOURCE = `class Values {
  static first { 1 }
  static last { 4 }
  static any(value) { [value, 1, null][0] }
  static pause() { System.clock < 0 ? Fiber.yield() : 0 }
}
class Steps {
  construct new() {}
  iterate(step) { step == 4 ? Values.pause() > 0 : (step || 0) + 1 }
  iteratorValue(step) { step }
}
var total = 0
var fiber
${loops.map(fiberFor).join("\n")}`;

/** Starts in each loop's body, steps over until its function returns, and prints where it stopped. */
const STEPPER = `import { Session } from "node:inspector";
const session = new Session();
const stops = [];
let depth;
session.connect();
session.on("Debugger.paused", ({ params: { callFrames, hitBreakpoints } }) => {
  if (hitBreakpoints?.length > 0) depth = callFrames.length;
  if (callFrames.length === depth) stops.push(callFrames[0].location);
  session.post(callFrames.length < depth ? "Debugger.resume" : "Debugger.stepOver");
});
session.post("Debugger.enable");
for (const lineNumber of JSON.parse(process.argv[2])) {
  session.post("Debugger.setBreakpointByUrl", { urlRegex: "out/main.js$", lineNumber });
}
await import("./out/main.js");
console.log(JSON.stringify(stops));`;

test("stepping stops at most twice on the head of a `for` in each turn", async () => {
  const project = new Project({ "main.wren": SOURCE, "step.mjs": STEPPER });
  expect(project.wren2js(["build", "main.wren", "-o", "out"])).toEqual(success(""));
  const heads = SOURCE.split("\n").flatMap((line, index) => (line.startsWith("  for") ? index + 1 : []));
  const map = await new SourceMapConsumer(JSON.parse(readFileSync(project.path("out/main.js.map"), "utf8")));
  const starts = heads.map((line) => map.allGeneratedPositionsFor({ source: map.sources[0], line: line + 1 }));
  const breakpoints = [...new Set(starts.flat().map(({ line }) => line - 1))];
  const stops = JSON.parse(project.node(["step.mjs", JSON.stringify(breakpoints)]).stdout);

  // Some debuggers take the last mapping before a position, even on an earlier line.
  const mappings = [];
  map.eachMapping((mapping) => mappings.push(mapping));
  const lines = stops.map(
    ({ lineNumber, columnNumber }) =>
      mappings.findLast(({ generatedLine: line, generatedColumn: column }) =>
        line === lineNumber + 1 ? column <= columnNumber : line <= lineNumber,
      )?.originalLine,
  );
  const counts = heads.map((head, index) => {
    const trail = lines.map((line) => ({ [head]: "h", [head + 1]: "b" })[line] ?? "").join("");
    const between = trail.match(/(?<=b)h+(?=b)/g) ?? [];
    return { ...loops[index], turns: between.length + 1, most: Math.max(...between.map(({ length }) => length)) };
  });
  expect(counts.filter(({ turns, most }) => turns !== TURNS || most > 2)).toEqual([]);
});
