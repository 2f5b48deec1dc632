// How the entry of a built program, or a .wren file imported from JavaScript, runs its module.
import type { Value } from "../core/object.js";
import type { Result } from "../fibers/state.js";
import { defaultHost } from "../host/default-host.js";
import { isMainModule } from "../host/main-module.js";
import { exitOnceWritten } from "../host/node-streams.js";
import type { FrameTable } from "../trace/frames.js";
import { importModule, runModule } from "./imports.js";
import type { ModuleDefinition } from "./module.js";
import { failIfStuck, reportLateAborts, reportOutcome } from "./outcome.js";
import { Realm } from "./realm.js";
import { guardExports, noteLoad } from "./unawaited.js";
import { toHostError } from "./wren-error.js";

export interface Entry {
  /** The entry's `import.meta.url`, which tells a program from a library. */
  url: string | undefined;
  name: string;
  define: ModuleDefinition;
  /** Converts a value for JavaScript. An entry with no variables leaves it out, and so bundles no interop. */
  toJs?: (value: Value, realm: Realm) => unknown;
  stackSizeMb?: number;
  /** Tunes the engine. It is left out of a program that would not gain, and is only called in the main module. */
  tune?: () => void;
}

/** Not the variables themselves, since `await` would call one that is named `then`. */
export interface Started {
  variables: Record<string, unknown>;
}

let shared: Realm | undefined;

/** ES modules are evaluated once in a JavaScript realm, so the Wren modules among them share one realm too. */
function sharedRealm(): Realm {
  shared ??= new Realm(defaultHost());
  return shared;
}

export function registerFrames(url: string, table: FrameTable): void {
  sharedRealm().frameTables.set(url, () => table);
}

function load({ name, define }: Entry): Result {
  UNBUNDLED: if (sharedRealm().modules.has(define)) return importModule(name, define);
  return runModule(name, define);
}

function fail(thrown: unknown, entry: Entry): never {
  const realm = sharedRealm();
  if (isMainModule(entry.url)) exitOnceWritten(reportOutcome(thrown, realm.host));
  throw toHostError(thrown, realm, entry.toJs);
}

/** Nothing can import a program that is the main module, so its variables are not converted. */
function exportsOf({ url, define, toJs: convert }: Entry): Started {
  WITH_toJs: if (convert !== undefined && !isMainModule(url)) {
    const realm = sharedRealm();
    return { variables: realm.modules.get(define)?.convertVariables((value) => convert(value, realm)) ?? {} };
  }
  return { variables: {} };
}

function realmFor({ url, stackSizeMb = 0, tune }: Entry): Realm {
  const realm = sharedRealm();
  realm.allowStack(stackSizeMb);
  if (isMainModule(url)) {
    WITH_toWren: reportLateAborts(realm.host);
    tune?.();
  } else {
    realm.host.share?.();
  }
  return realm;
}

export function start(entry: Entry): Started {
  // Nothing imports the main module, so it may wait after all, as evaluated code can make it.
  WITH_wait: if (isMainModule(entry.url)) {
    void startAsync(entry);
    return { variables: {} };
  }
  const loading = { hasWaited: false };
  try {
    realmFor(entry).call(() => {
      WITH_letLoadWait: noteLoad(loading);
      return load(entry);
    });
  } catch (thrown) {
    fail(thrown, entry);
  }
  const started = exportsOf(entry);
  WITH_letLoadWait: if (loading.hasWaited) guardExports(started.variables, entry.name);
  return started;
}

/** For a module whose body may wait for the event loop. */
export async function startAsync(entry: Entry): Promise<Started> {
  const ending = realmFor(entry)
    .startTask(() => load(entry))
    .catch((thrown) => fail(thrown, entry));
  await (isMainModule(entry.url) ? failIfStuck(ending) : ending);
  return exportsOf(entry);
}
