// What `check` loads, and what `run` loads once it has something to report.
import { dirname } from "node:path";
import { renderDiagnostics } from "../../diagnostics/render.js";
import { SourceFiles } from "../../integrations/source-files.js";
import { errorsOf, reportAbort, warningsOf } from "../../program/diagnose.js";
import { checkProgram } from "../../program/link-checks.js";
import { type CheckOptions, checkCommand, readProgram } from "../check.js";
import { paletteFor } from "../colour.js";
import { exitCodeOf } from "../exit-codes.js";
import type { Reports } from "../run/job.js";

export const reports: Reports = {
  ofErrors: (unit, graph) => renderDiagnostics(errorsOf(unit, graph), paletteFor(2)),
  ofAbort: (failure, graph) => reportAbort(failure, graph, paletteFor(2)),
};

export function check(paths: string[], options: CheckOptions): number {
  try {
    return checkCommand(paths, options);
  } catch (error) {
    return exitCodeOf(error);
  }
}

export function warmUp(path: string): void {
  const graph = readProgram([path], new SourceFiles(dirname(path)), {});
  checkProgram(graph, "node");
  warningsOf(graph);
}
