// The compiling half of `wren2js run`.
import { readSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode, whenReady } from "../../../runtime/host/node-builtins.js";
import { renderDiagnostics } from "../../diagnostics/render.js";
import { SourceText, toSourceBytes } from "../../diagnostics/source-text.js";
import { SourceFiles } from "../../integrations/source-files.js";
import { ModuleGraph } from "../../program/graph.js";
import { ScriptCompiler } from "../../program/scripts.js";
import type { ModuleSource, Unit } from "../../program/unit.js";
import { CommandError, EXIT_COMPILE_ERROR, EXIT_NO_INPUT, reasonOf } from "../exit-codes.js";
import { readInput } from "../inputs.js";
import { type ChannelEnd, serve } from "./channel.js";
import type { ProgramService, RunJob, Start } from "./job.js";

export { compileSnippet } from "../../program/snippet.js";

function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  try {
    do {
      const chunk = Buffer.allocUnsafe(1 << 16);
      const length = whenReady(() => readSync(0, chunk));
      chunks.push(chunk.subarray(0, length));
    } while (chunks.at(-1)?.length);
  } catch (error) {
    if (errorCode(error) !== "EOF") throw new CommandError(`Could not read stdin: ${reasonOf(error)}.`, EXIT_NO_INPUT);
  }
  return Buffer.concat(chunks);
}

function readEntry({ input }: RunJob, files: SourceFiles): ModuleSource {
  if ("code" in input) return { source: new SourceText("./eval", "<eval>", toSourceBytes(input.code)) };
  if (input.path !== "-") return readInput(files, input.path);
  return { source: new SourceText("./stdin", "<stdin>", toSourceBytes(readStandardInput())) };
}

function prepare(job: RunJob, files: SourceFiles, compiler: ScriptCompiler): Start {
  const graph = new ModuleGraph([readEntry(job, files)], files.read, job.options);
  const { symbols, reporter, source } = graph.entries[0] as Unit;
  if (symbols === undefined) {
    return { refusal: renderDiagnostics(reporter.diagnostics).trimEnd(), exitCode: EXIT_COMPILE_ERROR };
  }
  const { isAsync } = compiler.add(graph);
  const foreignPaths = new Map<string, string>();
  for (const [name, unit] of graph.units) {
    if (unit.symbols === undefined) continue;
    if (unit.foreign?.path !== undefined) foreignPaths.set(name, unit.foreign.path);
    compiler.scriptOf(name);
  }
  return { entry: source.module, isAsync, foreignPaths };
}

export function serveProgram(job: RunJob, channel: ChannelEnd): void {
  const files = new SourceFiles("path" in job.input ? dirname(job.input.path) : ".");
  const compiler = new ScriptCompiler(files.read, job.options);
  let start: Start;
  try {
    start = prepare(job, files, compiler);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    start = { refusal: error.message, exitCode: error.exitCode };
  }
  serve(channel, {
    start: () => start,
    scriptOf: (name: string) => compiler.scriptOf(name),
    frameTableOf: (name: string) => compiler.frameTableOf(name),
  } satisfies ProgramService);
}
