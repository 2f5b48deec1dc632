// Joins a graph to the advice and the warnings. Nothing that `meta` bundles may import it.
import { encodeText } from "../../runtime/core/utf8.js";
import { formatFrame } from "../../runtime/trace/frames.js";
import { adviseOnAbort, type UncaughtAbort } from "../advice/aborts/aborts.js";
import { adviseOnErrors } from "../advice/compile-errors.js";
import type { Facts } from "../analyze/facts.js";
import { ANY } from "../analyze/value-types.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { PLAIN } from "../diagnostics/palette.js";
import { adviceLines } from "../diagnostics/render.js";
import type { KnownProgram } from "../knowledge/known-program.js";
import { findWarnings } from "../warnings/warnings.js";
import { importedName, type ModuleGraph } from "./graph.js";
import { nameFromEntry, resolveImport } from "./module-names.js";
import { Program } from "./program.js";
import { SUMMARIES } from "./summaries.js";
import { compileUnit, type Unit } from "./unit.js";

/** Only the analysis of the whole program can tell. It is not run until a warning depends on it. */
function javaScriptTestFor(graph: ModuleGraph): KnownProgram["mayReachJavaScript"] {
  if (!graph.usesJavaScript && ![...graph.units.values()].some(({ foreign }) => foreign)) return undefined;
  let facts: Facts | undefined;
  return (node) => {
    const options = { linkKind: () => "linked" as const, mode: { kind: "whole" as const, exports: [] } };
    facts ??= new Program(graph, SUMMARIES, options).factsFor(graph.entries[0] as Unit);
    // Code that never runs has no known types.
    return facts.typesOf(node.receiver) === ANY || facts.mayReachJavaScript(node);
  };
}

export function knownProgramOf(graph: ModuleGraph): KnownProgram {
  const { units, entries, builtIns, read, options } = graph;
  // An import that is neither a unit nor built in is missing.
  const isUnseen = (name: string): boolean => (builtIns.has(name) ? name === "meta" : !units.has(name));
  return {
    modules: units,
    entries,
    isOpen:
      options.existingNames !== undefined ||
      [...graph.importedVariables.keys()].some(isUnseen) ||
      [...units.values()].some(({ symbols }) => symbols === undefined),
    mayReachJavaScript: javaScriptTestFor(graph),
    allowsExtensions: options.extensions ?? true,
    existingNames: options.existingNames ?? new Set(),
    nameOf: importedName,
    resolve: (path, importer) =>
      units.get(importer)?.host?.rules.importsFromEntry ? nameFromEntry(path) : resolveImport(importer, path),
    find(name) {
      const found = units.has(name) ? undefined : read(name);
      return found ? compileUnit({ source: found.source }, { extensions: options.extensions }) : units.get(name);
    },
  };
}

/** The compile errors of a unit, with advice. */
export function errorsOf({ source, reporter }: Pick<Unit, "source" | "reporter">, graph: ModuleGraph): Diagnostic[] {
  const { diagnostics } = reporter;
  return diagnostics.length === 0 ? diagnostics : adviseOnErrors(diagnostics, source, knownProgramOf(graph));
}

/** What must fail, or is almost surely a slip, in the modules that compile. */
export function warningsOf(graph: ModuleGraph): Diagnostic[] {
  return findWarnings(knownProgramOf(graph));
}

/** The bytes that a program prints when it ends in an abort: the message, the advice and the trace. */
export function reportAbort(abort: UncaughtAbort, graph: ModuleGraph, palette = PLAIN): string {
  const advice = adviseOnAbort(abort, knownProgramOf(graph));
  const trace = abort.frames.map((frame) => palette.frame(formatFrame(frame)));
  const details = [...(advice === undefined ? [] : adviceLines(advice, palette)), ...trace];
  return `${[palette.error(abort.message), ...details.map(encodeText)].join("\n")}\n`;
}
