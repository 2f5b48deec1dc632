import type { LoadHook, ResolveHook } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { PACKAGE_FOLDER } from "../installation.js";

/** Each hook either answers at once or passes on the next one's answer, so it serves both of Node's kinds. */
export interface Hooks<Data> {
  initialize?(data: Data): void;
  resolve: ResolveHook;
  load: LoadHook;
}

/** The path of a bundle that scripts/build-integrations.js makes from a file of this folder. */
function bundlePath(name: string): string {
  return join(PACKAGE_FOLDER, "dist", "loader", name);
}

/** For each line of Node, the first release in which `registerHooks` leaves CommonJS a whole `require`. */
const MENDED_IN: Record<string, string> = { 22: "22.22.3", 23: "24", 24: "24.11.1", 25: "25.1" };

const sortable = (version: string): string => version.replace(/\d+/g, (digits) => digits.padStart(4, "0"));

function hasSoundSyncHooks(modules: object): modules is { registerHooks(hooks: object): void } {
  if (!("registerHooks" in modules)) return false;
  const version = process.versions.node;
  return sortable(version) >= sortable(MENDED_IN[Number.parseInt(version, 10)] ?? "0");
}

/** Hooks run in this thread if Node allows that. If not, a thread of their own loads them again from `bundle`. */
export function installHooks<Data>(
  hooks: Hooks<Data>,
  bundle: string,
  data: Data,
  transferList: MessagePort[] = [],
): { isInThread: boolean } {
  const modules = process.getBuiltinModule("node:module");
  if (!hasSoundSyncHooks(modules)) {
    modules.register(pathToFileURL(bundlePath(bundle)), { data, transferList });
    return { isInThread: true };
  }
  hooks.initialize?.(data);
  modules.registerHooks({ resolve: hooks.resolve, load: hooks.load });
  return { isInThread: false };
}
