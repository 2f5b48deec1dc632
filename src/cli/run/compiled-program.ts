import { renderDiagnostics } from "../../diagnostics/render.js";
import { ModuleGraph, type ModuleReader } from "../../program/graph.js";
import type { LanguageOptions } from "../../program/options.js";
import { ScriptCompiler } from "../../program/scripts.js";
import type { ModuleSource, Unit } from "../../program/unit.js";
import { EXIT_COMPILE_ERROR } from "../exit-codes.js";
import type { ProgramService, Start } from "./job.js";

function startOf(graph: ModuleGraph, compiler: ScriptCompiler): Start {
  const { symbols, reporter, source } = graph.entries[0] as Unit;
  if (symbols === undefined) {
    return { refusal: renderDiagnostics(reporter.diagnostics).trimEnd(), exitCode: EXIT_COMPILE_ERROR };
  }
  const { isAsync } = compiler.add(graph);
  const foreignPaths: [string, string][] = [];
  for (const [name, unit] of graph.units) {
    if (unit.symbols === undefined) continue;
    if (unit.foreign?.path !== undefined) foreignPaths.push([name, unit.foreign.path]);
    compiler.scriptOf(name);
  }
  return { entry: source.module, isAsync, foreignPaths };
}

/** Compiles every module at once, since the worker is not ready to ask for one yet. */
export function compileProgram(entry: ModuleSource, read: ModuleReader, options: LanguageOptions): ProgramService {
  const compiler = new ScriptCompiler(read, options);
  const start = startOf(new ModuleGraph([entry], read, options), compiler);
  return {
    start: () => start,
    scriptOf: (name) => compiler.scriptOf(name),
    frameTableOf: (name) => compiler.frameTableOf(name),
  };
}
