import { dirname, join, relative, resolve } from "node:path";
import { HOST_PREFIX, isPathName, nameFromEntry } from "../../program/module-names.js";
import { foldersUpFrom, isInside, isInstalled, kindOf, toSlashes } from "../disk.js";
import { type FinderOptions, type Importer, ModuleFinder } from "../module-finder.js";
import { wrenFilesIn } from "../wren-files.js";
import type { Host } from "./host.js";

const stemFrom = (folder: string, path: string): string => toSlashes(relative(folder, path)).replace(/\.wren$/, "");

/** Where the entry of a file's program most likely is: in the nearest folder of its project with a main.wren. */
function likelyEntryFolder(from: string): string {
  for (const folder of foldersUpFrom(from)) {
    if (kindOf(join(folder, "main.wren"))) return folder;
    if (kindOf(join(folder, "package.json")) || kindOf(join(folder, ".git"))) break;
  }
  return from;
}

/** Finds a host's modules before any other, and the program's own by the host's rule. */
export class HostFinder extends ModuleFinder {
  private readonly suppliedNames: Map<string, string>;

  constructor(
    private readonly host: Host,
    rootFolder: string,
    options: FinderOptions,
  ) {
    super(rootFolder, options);
    const root = resolve(rootFolder);
    if (host.rules.importsFromEntry) this.entryFolder = options.mayNotBeEntry ? likelyEntryFolder(root) : root;
    this.suppliedNames = new Map([...host.modules].map(([name, path]) => [path, name]));
  }

  /** The file of a module that the host supplies, or keeps to itself. */
  locateInHost(name: string): string | undefined {
    if (!name.startsWith(HOST_PREFIX)) return this.host.modules.get(name);
    return join(this.host.folder, `${name.slice(HOST_PREFIX.length)}.wren`);
  }

  override locate(name: string): string | undefined {
    return this.locateInHost(name) ?? this.inEntryFolder(name) ?? super.locate(name);
  }

  override resolveFrom(importer: Importer, specifier: string): string | undefined {
    // An entry may have the name of one of the host's modules.
    if (this.locateInHost(importer.name) !== undefined && isInside(this.host.folder, importer.path)) {
      return isPathName(specifier) ? this.nameInHost(join(dirname(importer.path), `${specifier}.wren`)) : specifier;
    }
    if (this.host.modules.has(specifier)) return specifier;
    if (this.entryFolder === undefined || this.isInPackage(importer.path)) {
      return super.resolveFrom(importer, specifier);
    }
    const name = nameFromEntry(specifier);
    return isPathName(specifier) || this.inEntryFolder(name) ? name : (super.resolveFrom(importer, name) ?? name);
  }

  override nameOf(path: string, neighbour?: Importer): string {
    const { folder } = this.host;
    // An example or a test may be within its host's folder.
    const isHosts = this.suppliedNames.has(path) || (isInside(folder, path) && !isInside(this.root, path));
    return isHosts ? this.nameInHost(path) : super.nameOf(path, neighbour);
  }

  override pathNameOf(path: string, neighbour?: Importer): string {
    return this.entryFolder === undefined ? super.pathNameOf(path, neighbour) : stemFrom(this.entryFolder, path);
  }

  override entryNameOf(path: string): string {
    return this.entryFolder === undefined ? super.entryNameOf(path) : this.pathNameOf(resolve(path));
  }

  nameInHost(path: string): string {
    return this.suppliedNames.get(path) ?? HOST_PREFIX + stemFrom(this.host.folder, path);
  }

  /** The modules that evaluated code can be expected to import. */
  importableNames(): string[] {
    const own = this.entryFolder === undefined ? [] : wrenFilesIn(this.entryFolder);
    return [...this.host.modules.keys(), ...own.map((path) => this.pathNameOf(path))];
  }

  private isInPackage(path: string): boolean {
    const near = `/${toSlashes(relative(this.entryFolder as string, path))}`;
    return isInstalled(near) || near.includes("/wren_modules/");
  }

  private inEntryFolder(name: string): string | undefined {
    const path = this.entryFolder && resolve(this.entryFolder, `${name}.wren`);
    return path && this.isFile(path) ? path : undefined;
  }
}
