// The worker behind `wren2js run`. It compiles and runs one program.
import { readSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { encodeText } from "../../runtime/core/utf8.js";
import { largeStackData, type WorkerData } from "../../runtime/host/large-stack.js";
import { errorCode, whenReady } from "../../runtime/host/node-builtins.js";
import { NodeHost } from "../../runtime/host/node-host.js";
import { routeStreamsThrough } from "../../runtime/host/worker-streams.js";
import { EXIT_RUNTIME_ERROR, reportOutcome } from "../../runtime/program/outcome.js";
import { Realm } from "../../runtime/program/realm.js";
import type { ForeignCode } from "../analyze/foreign-code.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import { SourceText, toSourceBytes } from "../diagnostics/source-text.js";
import { SourceFiles } from "../integrations/source-files.js";
import { ModuleGraph } from "../program/graph.js";
import { Loader } from "../program/loader.js";
import type { ModuleSource, Unit } from "../program/unit.js";
import { CommandError, EXIT_COMPILE_ERROR, EXIT_NO_INPUT, reasonOf } from "./exit-codes.js";
import { readInput } from "./inputs.js";
import type { RunJob } from "./run.js";

function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  try {
    do {
      const chunk = Buffer.allocUnsafe(1 << 16);
      chunks.push(
        chunk.subarray(
          0,
          whenReady(() => readSync(0, chunk)),
        ),
      );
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

async function importForeignCode(foreign: ForeignCode): Promise<void> {
  const { path = "" } = foreign;
  try {
    foreign.exports = await import(pathToFileURL(path).href);
  } catch (error) {
    throw new CommandError(`Could not load ${path}: ${(error as Error)?.message ?? error}`, EXIT_RUNTIME_ERROR);
  }
}

async function runJob(job: RunJob, host: NodeHost): Promise<void> {
  const files = new SourceFiles("path" in job.input ? dirname(job.input.path) : ".");
  const graph = new ModuleGraph([readEntry(job, files)], files.read, job.options);
  const { symbols, reporter } = graph.entries[0] as Unit;
  if (symbols === undefined)
    throw new CommandError(renderDiagnostics(reporter.diagnostics).trimEnd(), EXIT_COMPILE_ERROR);

  const foreignCode = [...graph.units.values()].flatMap((unit) => (unit.symbols && unit.foreign) ?? []);
  if (foreignCode.length > 0) routeStreamsThrough(host);
  for (const foreign of foreignCode) await importForeignCode(foreign);
  await new Loader(new Realm(host), files.read, job.options).run(graph);
}

const { job, wrenOutput } = largeStackData() as WorkerData<RunJob>;
const script = "path" in job.input ? job.input.path : "-e";
const host = new NodeHost(["wren2js", script, ...job.scriptArguments], wrenOutput);

runJob(job, host).catch((thrown) => {
  if (!(thrown instanceof CommandError)) host.exit(reportOutcome(thrown, host));
  else {
    host.writeError(encodeText(`${thrown.message}\n`));
    host.exit(thrown.exitCode);
  }
});
