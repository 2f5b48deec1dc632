import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { NodeHost } from "../../../runtime/host/node-host.js";
import { exitOnceWritten } from "../../../runtime/host/node-streams.js";
import { EXIT_RUNTIME_ERROR, failIfStuck, reportLateAborts, reportOutcome } from "../../../runtime/program/outcome.js";
import { Realm } from "../../../runtime/program/realm.js";
import type { Failure } from "../../../runtime/trace/failure.js";
import { watchLooks } from "../../integrations/disk-journal.js";
import { allowTypeScript } from "../../integrations/node/allow-typescript.js";
import { isWatched, reportToWatcher } from "../../integrations/node/watch-reports.js";
import type { ModuleGraph } from "../../program/graph.js";
import type { Outline } from "../../program/script-program.js";
import { ScriptLoader } from "../../program/scripts.js";
import { keepSnippets } from "../../program/stored-snippets.js";
import type { Unit } from "../../program/unit.js";
import { CommandError, EXIT_COMPILE_ERROR, exitCodeOf } from "../exit-codes.js";
import { openInspector, sourceMapsFrom } from "./debugging.js";
import { widenInliningIfPossible } from "./inlining.js";
import type { RunJob, Services } from "./job.js";
import { Programs } from "./programs.js";

async function loadForeignCode({ modules, jsImports }: Outline, { importJs }: Services): Promise<Map<string, object>> {
  const paths = modules.flatMap(({ name, foreignPath }) =>
    foreignPath === undefined ? [] : [[name, foreignPath] as const],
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
  const { input, scriptArguments, inspect } = job;
  const script = "path" in input ? input.path : "-e";
  if (isWatched()) watchLooks(reportToWatcher);
  const programs = new Programs(job, services.version);
  const { main, files, store } = programs;
  const { outline } = main;
  const reportErrors = (unit: Unit, around: ModuleGraph): string => services.reports().ofErrors(unit, around);
  if (outline.hasBrokenEntry) {
    throw new CommandError(reportErrors(main.graph.brokenEntry as Unit, main.graph).trimEnd(), EXIT_COMPILE_ERROR);
  }

  if (inspect !== undefined) openInspector(inspect);
  // JavaScript sees the Wren file as the script, as it would see a bundle.
  process.argv.splice(1, Infinity, "path" in input && script !== "-" ? resolve(script) : script, ...scriptArguments);
  const foreignCode = await loadForeignCode(outline, services);
  const realm = new Realm(new NodeHost(["wren2js", script, ...scriptArguments]));
  realm.allowStack(job.stackSizeMb ?? 0);
  const loader = new ScriptLoader(realm, files.read, {
    ...programs.options,
    reportErrors,
    foreignCodeOf: (name) => foreignCode.get(name),
    sourceMapFor: inspect && sourceMapsFrom(files),
    lateProgramOf: (name) => programs.late(name),
  });
  loader.addProgram(main);
  if (store !== undefined) keepSnippets(realm, store, programs.optimizer.around);
  if (main.isSmallAndHot) widenInliningIfPossible();

  const describe = (failure: Failure): string => services.reports().ofAbort(failure, main.graph) + failure.origin;
  reportLateAborts(realm.host, describe);
  services.onStart?.(realm, main);
  await loader.run(outline.entry).catch((thrown) => exitOnceWritten(reportOutcome(thrown, realm.host, describe)));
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
