// The running half of `wren2js run`.
import { pathToFileURL } from "node:url";
import { encodeText } from "../../../runtime/core/utf8.js";
import { largeStackData, type WorkerData } from "../../../runtime/host/large-stack.js";
import { NodeHost } from "../../../runtime/host/node-host.js";
import { routeStreamsThrough } from "../../../runtime/host/worker-streams.js";
import { EXIT_RUNTIME_ERROR, reportLateAborts, reportOutcome } from "../../../runtime/program/outcome.js";
import { Realm } from "../../../runtime/program/realm.js";
import { loaderFor, runEntry } from "../../program/loader.js";
import { CommandError } from "../exit-codes.js";
import { ask } from "./channel.js";
import type { ProgramService, WorkerJob } from "./job.js";

type Importer = (url: string) => Promise<object>;

async function runFrom(service: ProgramService, host: NodeHost, importJs: Importer): Promise<void> {
  const start = service.start();
  if ("refusal" in start) throw new CommandError(start.refusal, start.exitCode);

  const foreignCode = new Map<string, object>();
  if (start.foreignPaths.length > 0) routeStreamsThrough(host);
  for (const [name, path] of start.foreignPaths) {
    const exports = await importJs(pathToFileURL(path).href).catch((error) => {
      throw new CommandError(`Could not load ${path}: ${error?.message ?? error}`, EXIT_RUNTIME_ERROR);
    });
    foreignCode.set(name, exports);
  }
  const realm = new Realm(host);
  realm.loadModule = loaderFor(realm, service, (name) => foreignCode.get(name));
  await runEntry(realm, start.entry, start.isAsync);
}

export function runProgram(importJs: Importer): void {
  const { job, wrenOutput } = largeStackData() as WorkerData<WorkerJob>;
  const host: NodeHost = new NodeHost(job.allArguments, wrenOutput);
  const service: ProgramService = {
    start: () => ask(job.channel, "start"),
    scriptOf: (name) => ask(job.channel, "scriptOf", name),
    frameTableOf: (name) => ask(job.channel, "frameTableOf", name),
  };
  const fail = (thrown: unknown): never => {
    if (thrown instanceof CommandError) host.writeError(encodeText(`${thrown.message}\n`));
    host.exit(thrown instanceof CommandError ? thrown.exitCode : reportOutcome(thrown, host));
  };
  const failAsStuck = (): never =>
    fail(new CommandError("The program is waiting for a promise that nothing will settle.", EXIT_RUNTIME_ERROR));
  process.on("beforeExit", failAsStuck);
  reportLateAborts(host);
  runFrom(service, host, importJs).then(() => process.off("beforeExit", failAsStuck), fail);
}
