// Which file a module's name means, and which name a file has.
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { Target } from "../program/link-checks.js";
import { isBuiltIn, isPathName, resolveImport } from "../program/module-names.js";
import { foldersUpFrom, isInside, isInstalled, kindOf, toSlashes } from "./disk.js";
import type { HostChoice } from "./hosts/choose.js";
import { NpmPackages } from "./npm-packages.js";
import { nameOfFile } from "./windows-paths.js";

export interface FinderOptions {
  /** The folder that a name such as `./main` starts from. Default: the working folder. */
  base?: string | undefined;
  /** For the loader and the plugins, whose modules are files: each looks from its own folder first. */
  isHosted?: boolean;
  host?: HostChoice;
  /** The condition in a package's `exports` that applies. Default: "node". */
  target?: Target | undefined;
  /** What a bundler may mean by an import instead: absolute paths with no extension, or the names of packages. */
  aliasesOf?: ((specifier: string) => string[]) | undefined;
  /** For `check` and editors, which are given any file of a program. */
  mayNotBeEntry?: boolean;
}

export interface Importer {
  name: string;
  path: string;
}

export class ModuleFinder {
  /** Every path that was read or looked for, which is what a watcher must watch. */
  readonly consulted = new Set<string>();
  /** Where a nearer package would be, for a watcher that can watch folders. */
  readonly missingFolders = new Set<string>();
  readonly base: string;
  /** Only under a host that starts every import from it. */
  entryFolder: string | undefined;
  readonly root: string;
  private readonly workingFolder = process.cwd();
  private readonly isHosted: boolean;
  private readonly hasBase: boolean;
  private readonly npm: NpmPackages;
  private readonly aliasesOf: FinderOptions["aliasesOf"];
  /** The files that have been given a name here. Such a name need not lead to its file from the root. */
  private readonly named = new Map<string, string>();

  /** Packages are looked for from `rootFolder` upwards. */
  constructor(rootFolder: string, { base, isHosted = false, target = "node", aliasesOf }: FinderOptions) {
    this.npm = new NpmPackages(this.consulted, this.missingFolders, target);
    this.aliasesOf = aliasesOf;
    this.root = resolve(rootFolder);
    this.base = resolve(base ?? ".");
    this.hasBase = base !== undefined;
    this.isHosted = isHosted;
  }

  locate(name: string): string | undefined {
    if (this.named.has(name)) return this.named.get(name);
    if (isPathName(name)) return resolve(this.base, `${name}.wren`);
    return this.inWrenModules(name, this.root) ?? this.inNodeModules(name, this.root);
  }

  /**
   * The module that an import in a file means, where the file's place decides that. Elsewhere there is no answer,
   * and the interpreter's rules apply, which go by the importer's name.
   */
  resolveFrom(importer: Importer, specifier: string): string | undefined {
    const folder = dirname(importer.path);
    const aliased = this.aliased(specifier, folder);
    if (aliased !== undefined) return this.nameOf(aliased);
    if (isPathName(specifier)) {
      const path = join(folder, `${specifier}.wren`);
      const isFromNpm = !isPathName(importer.name) && !this.inWrenModules(importer.name, this.root);
      if (isFromNpm || (this.isHosted && this.isFile(path))) return this.nameOf(path);
      // The interpreter reads a relative import in "kit" from the working folder.
      const name = resolveImport(importer.name, specifier);
      const startsElsewhere = !isPathName(importer.name) && isPathName(name) && this.base !== this.workingFolder;
      return startsElsewhere ? this.nameOf(resolve(this.workingFolder, `${name}.wren`)) : undefined;
    }
    const nearest = this.isHosted ? this.inWrenModules(specifier, folder) : undefined;
    if (nearest !== undefined) return this.nameOf(nearest);
    const path = this.inWrenModules(specifier, this.root) ? undefined : this.inNodeModules(specifier, folder);
    return path && this.nameOf(path, this.isHosted ? undefined : importer);
  }

  /**
   * One name for a file however it was reached, which does not depend on where the project is.
   * Outside a package, it is the name that a relative import in `neighbour` would give it.
   */
  nameOf(path: string, neighbour?: Importer): string {
    const name = this.packageNameOf(path) ?? this.pathNameOf(path, neighbour);
    if (!this.named.has(name)) this.named.set(name, path);
    return name;
  }

  /** An entry is named by its path as it is spelt, as in wren_cli. With a base, an absolute one is spelt from there. */
  entryNameOf(path: string): string {
    return this.hasBase && isAbsolute(path) ? this.pathNameOf(path) : nameOfFile(path);
  }

  pathNameOf(path: string, neighbour?: Importer): string {
    const nameFrom = (folder: string): string => nameOfFile(relative(folder, path));
    if (neighbour === undefined || !isPathName(neighbour.name)) return nameFrom(this.base);
    return resolveImport(neighbour.name, nameFrom(dirname(neighbour.path)));
  }

  /** Only the nearest `wren_modules` counts, whether or not it has the module. */
  wrenModulesAbove(from: string): string | undefined {
    for (const folder of foldersUpFrom(from)) {
      const packages = join(folder, "wren_modules");
      if (kindOf(packages) === "folder") return packages;
      this.missingFolders.add(packages);
    }
    return undefined;
  }

  /** A file in a package is named by the import that leads to it, if one does. */
  private packageNameOf(path: string): string | undefined {
    const leadsHere = (name: string): boolean => this.locate(name) === path;
    const wrenModules = this.wrenModulesAbove(this.root);
    if (wrenModules !== undefined && isInside(wrenModules, path)) {
      const name = toSlashes(relative(wrenModules, path)).replace(/\.wren$/, "");
      return [dirname(name), name].find(leadsHere);
    }
    const owner = this.npm.namesOf(path);
    if (owner === undefined) return undefined;
    const isOwn = isInside(owner.folder, this.root);
    // A host's root is wherever JavaScript has imported a file, which may be within a dependency.
    if (this.isHosted ? isInstalled(path) : !isOwn) return owner.specifiers.find(leadsHere) ?? owner.unique;
    return isOwn ? undefined : owner.specifiers.find(leadsHere);
  }

  /** An alias that leads to no Wren is meant for JavaScript. */
  private aliased(specifier: string, folder: string): string | undefined {
    const paths = this.aliasesOf?.(specifier).map((alias) =>
      isAbsolute(alias) ? `${alias}.wren` : this.npm.find(alias, folder),
    );
    return paths?.find((path) => path !== undefined && this.isFile(path));
  }

  private inNodeModules(name: string, folder: string): string | undefined {
    return isBuiltIn(name) ? undefined : this.npm.find(name, folder);
  }

  private inWrenModules(name: string, folder: string): string | undefined {
    const packages = this.wrenModulesAbove(folder);
    if (packages === undefined) return undefined;
    const path = join(packages, name.includes("/") ? `${name}.wren` : `${name}/${name}.wren`);
    return this.isFile(path) ? path : undefined;
  }

  protected isFile(path: string): boolean {
    this.consulted.add(path);
    return kindOf(path) === "file";
  }
}
