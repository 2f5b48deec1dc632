// Loading code takes longer than running a small program, so the build makes each way in one file, with its bytecode.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { INSTALLATION_URL, PACKAGE_FOLDER } from "../installation.js";
import { cached } from "./cache-folder.js";

type BundleName = "run" | "check" | "loader";

/** V8 checks that bytecode is of its own version, but not that it is from the same kind of machine. */
const ENGINE = `${process.platform}-${process.arch}-${process.versions.v8}`;
/** Each bundle ends with a hash of itself, of this length. */
export const HASH_LENGTH = 16;

export function bundlePathOf(name: BundleName): string {
  return join(PACKAGE_FOLDER, "dist", "fast-start", `${name}.cjs`);
}

export function bytecodePathOf(name: BundleName): string {
  return bundlePathOf(name).replace(/cjs$/, `${ENGINE}.cache`);
}

function evaluate<Bundle>(name: BundleName, code: string, cachedData?: Buffer): [Bundle, Script] {
  // Bytecode keeps the name that it was made under, so that must be true on every machine.
  const script = new Script(code, {
    filename: `wren2js/dist/fast-start/${name}.cjs`,
    ...(cachedData && { cachedData }),
  });
  const module = { exports: {} as Bundle };
  script.runInThisContext()(module, process.getBuiltinModule, INSTALLATION_URL);
  return [module.exports, script];
}

/** V8 only compiles a function when it first runs, so the bundle gets some work to do first. */
export function makeBytecode(name: BundleName): Buffer {
  const [bundle, script] = evaluate<{ warmUp(path: string): void }>(name, readFileSync(bundlePathOf(name), "latin1"));
  bundle.warmUp(join(bundlePathOf(name), "..", "warm-up.wren"));
  return script.createCachedData();
}

/** On an engine other than the one that built the package, the bytecode is made once, and kept in the user's cache. */
export function loadBundle<Bundle>(name: BundleName): Bundle {
  const code = readFileSync(bundlePathOf(name), "latin1");
  const bytecode = existsSync(bytecodePathOf(name))
    ? readFileSync(bytecodePathOf(name))
    : cached(`${name}-${code.slice(-HASH_LENGTH)}-${ENGINE}`, () => makeBytecode(name));
  return evaluate<Bundle>(name, code, bytecode)[0];
}
