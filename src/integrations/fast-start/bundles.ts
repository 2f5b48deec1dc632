// Loading code takes longer than running a small program, so the build makes each way in one file, with its bytecode.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { INSTALLATION_URL, PACKAGE_FOLDER } from "../installation.js";
import { CacheFile } from "./cache-folder.js";
import { readSealed, seal } from "./sealed-files.js";

type BundleName = "run" | "check" | "loader" | "acorn";

/** V8 checks that bytecode is of its own version, but not that it is from the same kind of machine. */
export const ENGINE = `${process.platform}-${process.arch}-${process.versions.v8}`;
/** Each bundle ends with a hash of itself, of this length. */
export const HASH_LENGTH = 16;

export function bundlePathOf(name: BundleName): string {
  return join(PACKAGE_FOLDER, "dist", "fast-start", `${name}.cjs`);
}

export function bytecodePathOf(name: BundleName): string {
  return bundlePathOf(name).replace(/cjs$/, `${ENGINE}.cache`);
}

function compile(name: BundleName, code: string, cachedData: Buffer | undefined): Script {
  // Bytecode keeps the name that it was made under, so that must be true on every machine.
  return new Script(code, { filename: `wren2js/dist/fast-start/${name}.cjs`, ...(cachedData && { cachedData }) });
}

function exportsOf<Exports>(script: Script): Exports {
  const module = { exports: {} as Exports };
  script.runInThisContext()(module, process.getBuiltinModule, INSTALLATION_URL);
  return module.exports;
}

export class Bundle<Exports> {
  /** It changes with the compiler and the runtime, so it is the version of whatever they make. */
  readonly hash: string;
  private readonly code: string;

  constructor(private readonly name: BundleName) {
    this.code = readFileSync(bundlePathOf(name), "latin1");
    this.hash = this.code.slice(-HASH_LENGTH);
  }

  /** The content of the file at `bytecodePathOf`. */
  makeBytecodeFile(): Buffer {
    return seal(this.hash, [this.makeBytecode()]);
  }

  /** Where the package's own bytecode is damaged, or is for another engine or other flags, the user's cache serves. */
  load(): Exports {
    const { name, code, hash } = this;
    const shipped = readSealed(bytecodePathOf(name), hash);
    const script = shipped && compile(name, code, shipped);
    if (script?.cachedDataRejected === false) return exportsOf(script);
    const bytecode = this.fileForThisEngine()?.readOrMake(() => this.makeBytecode());
    return exportsOf(compile(name, code, bytecode));
  }

  private fileForThisEngine(): CacheFile | undefined {
    if (!CacheFile.isOn) return undefined;
    return CacheFile.for("bundle", this.hash, ENGINE, process.getBuiltinModule("node:v8").cachedDataVersionTag());
  }

  /** V8 only compiles a function when it first runs, so the bundle gets some work to do first. */
  private makeBytecode(): Buffer {
    const script = compile(this.name, this.code, undefined);
    exportsOf<{ warmUp(path: string): void }>(script).warmUp(join(bundlePathOf(this.name), "..", "warm-up.wren"));
    return script.createCachedData();
  }
}
