// Loading the compiler's code takes longer than compiling a small program, so the build bundles it and caches its bytecode.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { PACKAGE_FOLDER } from "../../integrations/installation.js";

type RunBundle = typeof import("./bundle.js");

export function fastStartPath(name: string): string {
  return join(PACKAGE_FOLDER, "dist", "fast-start", name);
}

/** V8 checks that a cache is of its own version, but not that it is from the same kind of machine. */
export const CACHE_PATH = fastStartPath(`run.${process.platform}-${process.arch}-${process.versions.v8}.cache`);

export function compileRunBundle(): { script: Script; exports: RunBundle } {
  const filename = fastStartPath("run.cjs");
  const cachedData = existsSync(CACHE_PATH) ? readFileSync(CACHE_PATH) : undefined;
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const module = { exports: {} as RunBundle };
  script.runInThisContext()(module, process.getBuiltinModule, import.meta.url);
  return { script, exports: module.exports };
}

export function loadRunBundle(): RunBundle {
  return compileRunBundle().exports;
}
