import { dirname } from "node:path";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import { SourceFiles } from "../integrations/source-files.js";
import { ModuleGraph } from "../program/graph.js";
import { checkProgram, type Target } from "../program/link-checks.js";
import type { LanguageOptions } from "../program/options.js";
import { EXIT_COMPILE_ERROR } from "./exit-codes.js";
import { readInput } from "./inputs.js";

export interface CheckOptions extends LanguageOptions {
  target: Target;
}

export function readProgram(paths: string[], files: SourceFiles, { extensions, assert }: LanguageOptions): ModuleGraph {
  const entries = paths.map((path) => readInput(files, path));
  return new ModuleGraph(entries, files.read, { extensions, assert });
}

/** Prints diagnostics, each once, and gives the exit code. */
export function report(diagnostics: Diagnostic[]): number {
  process.stderr.write([...new Set(diagnostics.map((diagnostic) => renderDiagnostics([diagnostic])))].join(""));
  return hasErrors(diagnostics) ? EXIT_COMPILE_ERROR : 0;
}

/** Each file is a program of its own, with its own `wren_modules`. */
export function checkCommand(paths: string[], options: CheckOptions): number {
  const graphs = paths.map((path) => readProgram([path], new SourceFiles(dirname(path)), options));
  return report(graphs.flatMap((graph) => checkProgram(graph, options.target)));
}
