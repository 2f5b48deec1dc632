import { readFileSync } from "node:fs";
import { decodeText } from "../../dist/runtime/core/utf8.js";
import { HostSources } from "../../dist/src/api/sources.js";
import { renderDiagnostics } from "../../dist/src/diagnostics/render.js";
import { errorsOf, reportAbort, warningsOf } from "../../dist/src/program/diagnose.js";
import { checkProgram } from "../../dist/src/program/link-checks.js";
import { runWren } from "../support/run-wren.js";

/** What the mistakes may import. */
const MODULES = {
  "./geometry": "class Circle {\n  static unit { 1 }\n}\nvar Tau = 6.28",
  "./point": `class Point {
  construct new(x, y) {
    _x = x
    _y = y
  }
  static origin { new(0, 0) }
  y { _y }
  move(by) { _x = _x + by }
  reset() { _x = 0 }
}`,
};

const graphOf = (source, modules = MODULES) => new HostSources({ modules }).graphOf(source);

/** The programs in a file of them, which has a blank line between each two. */
export function programsIn(name) {
  return readFileSync(new URL(`mistakes/${name}.txt`, import.meta.url), "utf8")
    .trimEnd()
    .split("\n\n");
}

/** What `check` finds. */
export function check(source, modules) {
  const graph = graphOf(source, modules);
  return [...checkProgram(graph, "node"), ...warningsOf(graph)];
}

/** What `run` prints on standard error. */
export async function reportOfRun(source) {
  const graph = graphOf(source);
  const errors = errorsOf(graph.entries[0], graph);
  if (errors.length > 0) return renderDiagnostics(errors);
  // Endless recursion takes a second to reach the usual limit.
  const { failure } = await runWren(source, { modules: MODULES, maxCalls: 50_000 });
  return failure
    ? decodeText(
        reportAbort({ message: failure.message, hint: failure.hint, frames: failure.frames.slice(0, 6) }, graph),
      )
    : "";
}

export function withFix(source, { edits: [{ line, column, endLine, endColumn, text }] }) {
  const offsetOf = (row, at) => source.split("\n", row - 1).reduce((sum, { length }) => sum + length + 1, at - 1);
  return source.slice(0, offsetOf(line, column)) + text + source.slice(offsetOf(endLine, endColumn));
}
