import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import type { HostChoice } from "../integrations/hosts/choose.js";
import type { SourceFiles } from "../integrations/source-files.js";
import { wrenFilesIn } from "../integrations/wren-files.js";
import { warningsOf } from "../program/diagnose.js";
import { ModuleGraph } from "../program/graph.js";
import { checkProgram, type Target } from "../program/link-checks.js";
import type { LanguageOptions } from "../program/options.js";
import { sharedWarnings } from "../warnings/shared-modules.js";
import { SILENCER } from "../warnings/silencing.js";
import { checkedPrograms } from "./checked-programs.js";
import { paletteFor } from "./colour.js";
import { CommandError, EXIT_COMPILE_ERROR, EXIT_NO_INPUT, reasonOf } from "./exit-codes.js";
import { readInput } from "./inputs.js";
import { handleOutputErrors } from "./output-errors.js";

export interface ReportOptions {
  /** Whether a warning fails the command. */
  strict?: boolean;
  json?: boolean;
}

export interface CheckOptions extends LanguageOptions, ReportOptions {
  target: Target;
  host?: HostChoice;
}

export function readProgram(paths: string[], files: SourceFiles, { extensions, assert }: LanguageOptions): ModuleGraph {
  const entries = paths.map((path) => readInput(files, path));
  return new ModuleGraph(entries, files.read, { extensions, assert });
}

/** A module that one program always imports and another only probes for has each error as a warning too. */
function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  const byPlace = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const key = `${diagnostic.file}:${diagnostic.line}:${diagnostic.column} ${diagnostic.message}`;
    if (byPlace.get(key)?.severity !== "error") byPlace.set(key, diagnostic);
  }
  return [...byPlace.values()];
}

function printForPeople(diagnostics: Diagnostic[]): void {
  const palette = paletteFor(2);
  const hasWarning = diagnostics.some(({ severity }) => severity === "warning");
  const footer = hasWarning ? `${palette.frame(`To silence a warning, end its line with: // ${SILENCER}`)}\n` : "";
  process.stderr.write(renderDiagnostics(diagnostics, palette) + footer);
}

/** Prints diagnostics, each once, and gives the exit code. */
export function report(all: Diagnostic[], { strict, json }: ReportOptions = {}): number {
  const diagnostics = distinct(all);
  if (json || diagnostics.length > 0) handleOutputErrors();
  if (json) process.stdout.write(`${JSON.stringify(diagnostics, undefined, 2)}\n`);
  else if (diagnostics.length > 0) printForPeople(diagnostics);
  return hasErrors(diagnostics) || (strict && diagnostics.length > 0) ? EXIT_COMPILE_ERROR : 0;
}

function filesIn(path: string): string[] {
  let files: string[];
  try {
    files = wrenFilesIn(path);
  } catch (error) {
    throw new CommandError(`Could not read "${path}": ${reasonOf(error)}.`, EXIT_NO_INPUT);
  }
  if (files.length === 0) throw new CommandError(`There is no .wren file in "${path}".`, EXIT_NO_INPUT);
  return files;
}

export function checkCommand(paths: string[], options: Partial<CheckOptions>): number {
  const programs = Array.from(checkedPrograms(paths.flatMap(filesIn), options), ({ graph, named }) => {
    const files = [...graph.units.values()].map(({ source }) => source.file);
    return { files, errors: checkProgram(graph, options.target ?? "node", named), warnings: warningsOf(graph) };
  });
  return report([...programs.flatMap(({ errors }) => errors), ...sharedWarnings(programs)], options);
}
