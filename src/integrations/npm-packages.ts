// Wren modules in npm packages, found as Node finds JavaScript.
import { createRequire } from "node:module";
import { basename, dirname, join, relative } from "node:path";
import type { Target } from "../program/link-checks.js";
import { foldersUpFrom, isInside, kindOf, readText, realPathOf, toSlashes } from "./disk.js";

interface Manifest {
  name?: string;
  version?: string;
  main?: unknown;
  exports?: unknown;
}

interface Package {
  /** Its real path, from which it finds its own dependencies when pnpm or a workspace has linked it. */
  folder: string;
  manifest: Manifest;
}

const SPECIFIER = /^((?:@[^/]+\/)?[^/]+)(?:\/(.+))?$/;

/** Settles the conditions in `exports`. As in Node, one that matches but holds no match gives way to the next. */
function settle(entry: unknown, conditions: string[]): unknown {
  if (typeof entry !== "object" || entry === null) return entry;
  const settled = Object.entries(entry).map(([key, inner]) => [key, settle(inner, conditions)] as const);
  const matches = settled.filter(([, inner]) => inner !== undefined);
  if (Array.isArray(entry))
    return matches.length > 0 || entry.length === 0 ? matches.map(([, inner]) => inner) : undefined;
  if (settled[0]?.[0].startsWith(".")) return Object.fromEntries(settled.map(([key, inner]) => [key, inner ?? null]));
  return matches.find(([key]) => conditions.includes(key))?.[1];
}

function exportedAs(subpath: string, manifest: Manifest, target: Target): string[] {
  // Loaded late, since most programs use no package and start-up time counts.
  const { exports } = createRequire(import.meta.url)("resolve.exports");
  try {
    return (
      exports({ ...manifest, exports: settle(manifest.exports, ["wren", target, "import", "default"]) }, subpath) ?? []
    );
  } catch {
    return [];
  }
}

/** The files that an import may mean, within the package. */
function targetsOf(name: string, subpath: string | undefined, manifest: Manifest, target: Target): string[] {
  if (manifest.exports === undefined || manifest.exports === null) {
    return subpath === undefined ? [`${manifest.main}`, `${basename(name)}.wren`] : [`${subpath}.wren`];
  }
  const keys = subpath === undefined ? ["."] : [`./${subpath}`, `./${subpath}.wren`];
  return keys.flatMap((key) => exportedAs(key, manifest, target));
}

export class NpmPackages {
  private readonly byFolder = new Map<string, Package | undefined>();

  /** The sets collect what a watcher must watch. */
  constructor(
    private readonly consulted: Set<string>,
    private readonly missingFolders: Set<string>,
    private readonly target: Target,
  ) {}

  /** The real path of the file that `kit`, `kit/tools` or `@scope/kit` means in a folder. */
  find(specifier: string, folder: string): string | undefined {
    const [, name, subpath] = SPECIFIER.exec(specifier) ?? [];
    const found = name === undefined ? undefined : this.packageNamed(name, folder);
    if (name === undefined || found === undefined) return undefined;
    this.consulted.add(join(found.folder, "package.json"));
    const targets = targetsOf(name, subpath, found.manifest, this.target).map((file) => join(found.folder, file));
    const candidates = targets.filter((path) => path.endsWith(".wren") && isInside(found.folder, path));
    for (const candidate of candidates) this.consulted.add(candidate);
    const path = candidates.find((candidate) => kindOf(candidate) === "file");
    return path && realPathOf(path);
  }

  /** For a file in a package: the imports that may lead to it, and a name that no other version of it has. */
  namesOf(path: string): { folder: string; specifiers: string[]; unique: string } | undefined {
    const owner = this.packageAround(dirname(path));
    if (owner === undefined) return undefined;
    const { name = basename(owner.folder), version = "0", exports } = owner.manifest;
    const segments = toSlashes(relative(owner.folder, path.replace(/\.wren$/, ""))).split("/");
    const subpaths = [
      ...Object.keys(exports ?? {}).flatMap((key) => /^\.\/([^*]+?)(?:\.wren)?$/.exec(key)?.[1] ?? []),
      // A pattern in `exports` usually leaves out the first folders.
      ...segments.map((_, index) => segments.slice(index).join("/")),
    ];
    return {
      folder: owner.folder,
      specifiers: [name, ...subpaths.map((subpath) => `${name}/${subpath}`)],
      unique: `${name}@${version}/${segments.join("/")}`,
    };
  }

  /** A package with `exports` can import itself by name. */
  private packageNamed(name: string, from: string): Package | undefined {
    const own = this.packageAround(from);
    if (own?.manifest.name === name && own.manifest.exports) return own;
    for (const folder of foldersUpFrom(kindOf(from) ? realPathOf(from) : from)) {
      const candidate = join(folder, "node_modules", name);
      if (kindOf(candidate) === "folder") return this.packageAt(candidate) ?? { folder: candidate, manifest: {} };
      this.missingFolders.add(candidate);
    }
    return undefined;
  }

  /** A package.json with no name only sets the type of a folder's JavaScript. */
  private packageAround(from: string): Package | undefined {
    for (const folder of foldersUpFrom(from)) {
      if (basename(folder) === "node_modules") break;
      const found = this.packageAt(folder);
      if (typeof found?.manifest.name === "string") return found;
    }
    return undefined;
  }

  private packageAt(folder: string): Package | undefined {
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, readPackage(folder));
    return this.byFolder.get(folder);
  }
}

function readPackage(folder: string): Package | undefined {
  const path = join(folder, "package.json");
  if (kindOf(path) !== "file") return undefined;
  try {
    return { folder: realPathOf(folder), manifest: { ...JSON.parse(readText(path).trim()) } };
  } catch {
    // A manifest that is being edited says nothing, and must not stop a program that does not need it.
    return undefined;
  }
}
