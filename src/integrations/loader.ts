import { createRequire } from "node:module";
import { installHooks } from "./node/install-hooks.js";
import { isWatched, portToWatcher } from "./node/watch-reports.js";
import * as hooks from "./node/wren-hooks.js";
import { checkOptions, type LoaderOptions } from "./options.js";

function refuseToRequire(_: unknown, path: string): never {
  const message = `This version of Node cannot require() Wren. Use import or import() for ${path}.`;
  throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ESM" });
}

/** Lets the modules that Node loads from now on import `.wren` files. */
export function register({ extensions, assert, exact, host }: LoaderOptions = {}): void {
  checkOptions({ assert });
  const watcher = isWatched() ? portToWatcher() : undefined;
  const data = { extensions, assert, exact, host, watcher };
  const { isInThread } = installHooks(hooks, "wren-hooks.js", data, watcher ? [watcher] : []);
  if (!isInThread) return;
  // Hooks in another thread never see a `require`. Not being enumerable, this is not tried for `require("./x")`.
  Object.defineProperty(createRequire(import.meta.url).extensions, ".wren", {
    value: refuseToRequire,
    writable: true,
    configurable: true,
  });
}
