import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { NodeHost } from "../../../runtime/host/node-host.js";
import { exitOnceWritten } from "../../../runtime/host/node-streams.js";
import { EXIT_RUNTIME_ERROR, failIfStuck, reportLateAborts, reportOutcome } from "../../../runtime/program/outcome.js";
import { Realm } from "../../../runtime/program/realm.js";
import type { Failure } from "../../../runtime/trace/failure.js";
import { allowTypeScript } from "../../integrations/node/allow-typescript.js";
import { SourceFiles } from "../../integrations/source-files.js";
import { ModuleGraph, type ModuleReader } from "../../program/graph.js";
import { ScriptLoader } from "../../program/scripts.js";
import type { Unit } from "../../program/unit.js";
import { CommandError, EXIT_COMPILE_ERROR, exitCodeOf } from "../exit-codes.js";
import { openInspector, sourceMapsFrom } from "./debugging.js";
import { readEntry } from "./entry-source.js";
import { widenInliningIfPossible } from "./inlining.js";
import type { RunJob, Services } from "./job.js";
import { OptimizerHold } from "./optimizer-hold.js";

async function loadForeignCode(
  { units, jsImports }: ModuleGraph,
  { importJs }: Services,
): Promise<Map<string, object>> {
  const paths = [...units].flatMap(([name, { symbols, foreign }]) =>
    symbols && foreign?.path !== undefined ? [[name, foreign.path] as const] : [],
  );
  allowTypeScript([...paths.map(([, path]) => path), ...jsImports.map(({ specifier }) => specifier)]);
  const loaded = new Map<string, object>();
  for (const [name, path] of paths) {
    const exports = await importJs(pathToFileURL(path).href).catch((error) => {
      throw new CommandError(`Could not load ${path}: ${error?.message ?? error}`, EXIT_RUNTIME_ERROR);
    });
    loaded.set(name, exports);
  }
  return loaded;
}

async function run(job: RunJob, services: Services): Promise<void> {
  const { input, scriptArguments, options, inspect } = job;
  const script = "path" in input ? input.path : "-e";
  const files = new SourceFiles("path" in input ? dirname(script) : ".", { host: job.host });
  const optimizer = new OptimizerHold();
  const read: ModuleReader = (name) => optimizer.note(files.read(name));
  const graph = new ModuleGraph([files.wrap(optimizer.note(readEntry(job, files)))], read, options);
  const entry = graph.entries[0] as Unit;
  const reportErrors = (unit: Unit, around: ModuleGraph): string => services.reports().ofErrors(unit, around);
  const broken = graph.brokenEntry;
  if (broken !== undefined) throw new CommandError(reportErrors(broken, graph).trimEnd(), EXIT_COMPILE_ERROR);

  if (inspect !== undefined) openInspector(inspect);
  // JavaScript sees the Wren file as the script, as it would see a bundle.
  process.argv.splice(1, Infinity, "path" in input && script !== "-" ? resolve(script) : script, ...scriptArguments);
  const foreignCode = await loadForeignCode(graph, services);
  const realm = new Realm(new NodeHost(["wren2js", script, ...scriptArguments]));
  realm.allowStack(job.stackSizeMb ?? 0);
  const loader = new ScriptLoader(realm, files.read, {
    ...options,
    reportErrors,
    pathOf: (source) => files.pathOf(source),
    foreignCodeOf: (name) => foreignCode.get(name),
    sourceMapFor: inspect && sourceMapsFrom(files),
    breaksIn: inspect?.breaksAtStart ? (graph.wrapped.get(entry) ?? entry).source.module : undefined,
  });
  const facts = loader.add(graph).factsFor(entry);
  optimizer.release();
  if (facts.isSmallAndHot) widenInliningIfPossible();

  const describe = (failure: Failure): string => services.reports().ofAbort(failure, graph) + failure.origin;
  reportLateAborts(realm.host, describe);
  await loader.run(entry.source.module).catch((thrown) => exitOnceWritten(reportOutcome(thrown, realm.host, describe)));
}

/** Gives the exit code once the program's own fibers are done. JavaScript that it started may keep Node running. */
export async function runProgram(job: RunJob, services: Services): Promise<number> {
  try {
    await failIfStuck(run(job, services));
    return Number(process.exitCode ?? 0);
  } catch (error) {
    return exitCodeOf(error);
  }
}
