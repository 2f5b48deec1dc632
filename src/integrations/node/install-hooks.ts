import type { LoadHook, ResolveHook } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGE_FOLDER } from "../installation.js";

/** Each hook either answers at once or passes on the next one's answer, so it serves both of Node's kinds. */
export interface Hooks<Data> {
  initialize?(data: Data): void;
  resolve: ResolveHook;
  load: LoadHook;
}

/** The path of a bundle that scripts/build-integrations.js makes from a file of this folder. */
export function bundlePath(name: string): string {
  return join(PACKAGE_FOLDER, "dist", "loader", name);
}

/** Hooks run in this thread if Node allows that. If not, a thread of their own loads them again from `bundle`. */
export function installHooks<Data>(hooks: Hooks<Data>, bundle: string, data: Data): void {
  const modules: typeof import("node:module") & { registerHooks?(hooks: object): void } =
    process.getBuiltinModule("node:module");
  if (modules.registerHooks === undefined) modules.register(pathToFileURL(bundlePath(bundle)), { data });
  else {
    hooks.initialize?.(data);
    modules.registerHooks({ resolve: hooks.resolve, load: hooks.load });
  }
}
