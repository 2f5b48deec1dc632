import { isAbsolute, relative, resolve } from "node:path";
import { foreignCodeAt } from "../analyze/foreign-file.js";
import { SourceText, toSourceBytes } from "../diagnostics/source-text.js";
import type { ModuleReader } from "../program/graph.js";
import { resolveImport } from "../program/module-names.js";
import type { HostContext, ModuleSource } from "../program/unit.js";
import { kindOf, readTextOrBytes } from "./disk.js";
import { foreignPathsBeside, parseForeignFile } from "./foreign-files.js";
import { chooseHost } from "./hosts/choose.js";
import type { Host } from "./hosts/host.js";
import { HostFinder } from "./hosts/host-finder.js";
import { type FinderOptions, ModuleFinder } from "./module-finder.js";
import { importWithSlashes } from "./windows-paths.js";

/** What a host's wrapper imports, to run the program's own entry. */
const WRAPPED_ENTRY = "@entry";

/** Reads Wren modules from disk. Paths in messages are relative to the working folder. */
export class SourceFiles {
  /** The absolute path of each source that has been read. */
  readonly paths = new Map<SourceText, string>();
  readonly finder: ModuleFinder;
  readonly host: Host | undefined;
  private readonly hostFinder: HostFinder | undefined;
  /** Every path that was read or looked for, which is what a watcher must watch. */
  readonly consulted: Set<string>;
  private readonly folder = process.cwd();
  private wrapperCount = 0;

  /** Packages are looked for from `rootFolder` upwards. Throws a `HostError`. */
  constructor(rootFolder: string, options: FinderOptions = {}) {
    const settings = new Set<string>();
    this.host = chooseHost(options.host, resolve(rootFolder), settings);
    this.hostFinder = this.host && new HostFinder(this.host, rootFolder, options);
    this.finder = this.hostFinder ?? new ModuleFinder(rootFolder, options);
    this.consulted = this.finder.consulted;
    for (const path of settings) this.consulted.add(path);
  }

  /** One that finds the same modules, but has not looked at the disk yet. */
  afresh(): SourceFiles {
    const { root, base } = this.finder;
    return new SourceFiles(root, { base, host: this.host?.folder ?? false });
  }

  pathOf(source: SourceText): string {
    return this.paths.get(source) ?? resolve(this.folder, source.file);
  }

  /** Throws Node's error if it cannot be read. */
  readEntry(path: string): ModuleSource {
    return this.readFile(this.finder.entryNameOf(path), resolve(this.folder, path));
  }

  /** What runs for an entry: the host's wrapper, if it has one. The entry need not be from a file. */
  wrap(given: ModuleSource): ModuleSource {
    const entry = { host: this.contextOf(given.source.module), ...given };
    const path = this.host?.wrapper;
    if (path === undefined || this.hostFinder === undefined) return entry;
    // Each entry has a wrapper of its own.
    const count = this.wrapperCount++;
    const wrapper = this.readFile(this.hostFinder.nameInHost(path) + (count === 0 ? "" : `.${count + 1}`), path);
    const moduleOf = (specifier: string): string | undefined =>
      specifier === WRAPPED_ENTRY ? entry.source.module : wrapper.moduleOf?.(specifier);
    return { ...wrapper, moduleOf, wrapped: entry };
  }

  /** Like `read`, for only the host's own modules. */
  readFromHost(name: string): ModuleSource | undefined {
    return this.hostFinder?.locateInHost(name) === undefined ? undefined : this.read(name);
  }

  contextOf(name: string): HostContext | undefined {
    const { host, hostFinder: finder } = this;
    if (host === undefined || finder === undefined) return undefined;
    const isOwner = finder.locateInHost(name) !== undefined;
    return { rules: host.rules, isOwner, importableNames: () => finder.importableNames() };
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
      moduleOf: (written: string): string | undefined => {
        const specifier = importWithSlashes(written);
        const found = this.finder.resolveFrom({ name, path }, specifier);
        return found ?? (specifier === written ? undefined : resolveImport(name, specifier));
      },
      host: this.contextOf(name),
    };
  }

  /** An editor overrides it, for what is not saved yet. */
  protected contentOf(path: string): string | Uint8Array {
    return readTextOrBytes(path);
  }

  private shown(path: string): string {
    const near = relative(this.folder, path);
    return isAbsolute(near) || near.length > path.length ? path : near;
  }
}
