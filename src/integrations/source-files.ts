import { readFileSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { foreignCodeAt } from "../analyze/foreign-file.js";
import { SourceText, toSourceBytes } from "../diagnostics/source-text.js";
import type { ModuleReader } from "../program/graph.js";
import { moduleNameOf } from "../program/module-names.js";
import type { ModuleSource } from "../program/unit.js";
import { kindOf, toSlashes } from "./disk.js";
import { foreignPathsBeside, parseForeignFile } from "./foreign-files.js";
import { type FinderOptions, ModuleFinder } from "./module-finder.js";

/** Reads Wren modules from disk. Paths in messages are relative to the working folder. */
export class SourceFiles {
  /** The absolute path of each source that has been read. */
  readonly paths = new Map<SourceText, string>();
  readonly finder: ModuleFinder;
  /** Every path that was read or looked for, which is what a watcher must watch. */
  readonly consulted: Set<string>;
  private readonly folder = process.cwd();

  /** Packages are looked for from `rootFolder` upwards. */
  constructor(
    rootFolder: string,
    private readonly options: FinderOptions = {},
  ) {
    this.finder = new ModuleFinder(rootFolder, options);
    this.consulted = this.finder.consulted;
  }

  pathOf(source: SourceText): string {
    return this.paths.get(source) ?? resolve(this.folder, source.file);
  }

  /**
   * Names the module by the path as it is spelt, as wren_cli does. With a `base`, an absolute path is spelt from there.
   * Throws Node's error if it cannot be read.
   */
  readEntry(path: string): ModuleSource {
    const name = this.options.base && isAbsolute(path) ? this.finder.pathNameOf(path) : moduleNameOf(toSlashes(path));
    return this.readFile(name, resolve(this.folder, path));
  }

  /** Like `readEntry`, for an absolute path that must not show in the module's name. */
  readAt(path: string): ModuleSource {
    return this.readFile(this.finder.nameOf(path), path);
  }

  readonly read: ModuleReader = (name) => {
    const path = this.finder.locate(name);
    try {
      return path === undefined ? undefined : this.readFile(name, path);
    } catch (error) {
      if (error instanceof Error && "code" in error) return undefined;
      throw error;
    }
  };

  readFile(name: string, path: string): ModuleSource {
    this.consulted.add(path);
    const source = new SourceText(name, this.shown(path), toSourceBytes(this.contentOf(path)));
    this.paths.set(source, path);
    const candidates = source.bytes.includes("foreign") ? foreignPathsBeside(path) : [];
    for (const candidate of candidates) this.consulted.add(candidate);
    const foreign = candidates.find((candidate) => kindOf(candidate) === "file");
    return {
      source,
      foreign: foreign ? foreignCodeAt(foreign, this.shown(foreign), () => parseForeignFile(foreign)) : undefined,
      moduleOf: (specifier: string): string | undefined => this.finder.resolveFrom({ name, path }, specifier),
    };
  }

  /** An editor overrides it, for what is not saved yet. */
  protected contentOf(path: string): string | Uint8Array {
    return readFileSync(path);
  }

  private shown(path: string): string {
    const near = relative(this.folder, path);
    return isAbsolute(near) || near.length > path.length ? path : near;
  }
}
