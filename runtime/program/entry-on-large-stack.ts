import { largeStackData, runOnLargeStack } from "../host/large-stack.js";
import { isMainModule } from "../host/main-module.js";
import { isNode } from "../host/node-builtins.js";
import { NodeHost } from "../host/node-host.js";
import { routeStreamsThrough } from "../host/worker-streams.js";
import { type Entry, sharedRealm } from "./entry.js";

type Exports = Record<string, unknown>;

/** Starts an entry built with `--stack-size`. As the main module, it runs itself again in a worker. */
export async function startOnLargeStack(
  start: (entry: Entry) => Exports | Promise<Exports>,
  stackSizeMb: number,
  entry: Entry,
): Promise<Exports> {
  const data = isNode() ? largeStackData<string[]>() : undefined;
  if (data !== undefined) {
    const realm = sharedRealm();
    realm.host = new NodeHost(data.job, data.wrenOutput);
    routeStreamsThrough(realm.host);
  } else if (entry.url !== undefined && isMainModule(entry.url)) {
    process.exit(await runOnLargeStack(new URL(entry.url), stackSizeMb, process.argv));
  }
  return start(entry);
}
