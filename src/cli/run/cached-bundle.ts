// Loading code takes longer than running a small program, so the build bundles each thread's and caches its bytecode.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { INSTALLATION_URL, PACKAGE_FOLDER } from "../../integrations/installation.js";

interface Bundles {
  compiler: typeof import("./service.js");
  runner: typeof import("./worker.js");
}

export function fastStartPath(name: string): string {
  return join(PACKAGE_FOLDER, "dist", "fast-start", name);
}

/** V8 checks that a cache is of its own version, but not that it is from the same kind of machine. */
export function cachePathOf(name: keyof Bundles): string {
  return fastStartPath(`${name}.${process.platform}-${process.arch}-${process.versions.v8}.cache`);
}

export function loadBundle<Name extends keyof Bundles>(name: Name): { script: Script; exports: Bundles[Name] } {
  const filename = fastStartPath(`${name}.cjs`);
  const cachedData = existsSync(cachePathOf(name)) ? readFileSync(cachePathOf(name)) : undefined;
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  const module = { exports: {} as Bundles[Name] };
  script.runInThisContext()(module, process.getBuiltinModule, INSTALLATION_URL);
  return { script, exports: module.exports };
}
