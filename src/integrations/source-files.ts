import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { foreignCodeAt } from "../analyze/foreign-file.js";
import { SourceText, toSourceBytes } from "../diagnostics/source-text.js";
import type { ModuleReader } from "../program/graph.js";
import { isPathName, moduleNameOf } from "../program/module-names.js";
import type { ModuleSource } from "../program/unit.js";

const FOREIGN_EXTENSIONS = [".foreign.js", ".foreign.mjs"];

export function toSlashes(path: string): string {
  return path.split(sep).join("/");
}

function kindOf(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

function parseJavaScript(path: string): import("acorn").Program {
  // Loaded late, since few programs have foreign code and start-up time counts.
  const acorn: typeof import("acorn") = createRequire(import.meta.url)("acorn");
  return acorn.parse(readFileSync(path, "utf8"), { ecmaVersion: "latest", sourceType: "module" });
}

/** Finds Wren modules on disk, as wren_cli does. Paths in messages are relative to the working folder. */
export class SourceFiles {
  /** The absolute path of each source that has been read. */
  readonly paths = new Map<SourceText, string>();
  /** Every path that was read or looked for, which is what a watcher must watch. */
  readonly consulted = new Set<string>();
  /** Where a nearer `wren_modules` would be, for a watcher that can watch folders. */
  readonly missingFolders = new Set<string>();
  private readonly folder = process.cwd();

  /** `wren_modules` is looked for from `rootFolder` upwards. */
  constructor(private readonly rootFolder: string) {}

  pathOf(source: SourceText): string {
    return this.paths.get(source) ?? resolve(this.folder, source.file);
  }

  /** Throws Node's error if the file cannot be read. */
  readEntry(path: string): ModuleSource {
    return this.readFile(moduleNameOf(toSlashes(path)), resolve(this.folder, path));
  }

  readonly read: ModuleReader = (name) => {
    const path = this.locate(name);
    try {
      return path === undefined ? undefined : this.readFile(name, path);
    } catch (error) {
      if (error instanceof Error && "code" in error) return undefined;
      throw error;
    }
  };

  readFile(name: string, path: string): ModuleSource {
    this.consulted.add(path);
    const source = new SourceText(name, this.shown(path), toSourceBytes(readFileSync(path)));
    this.paths.set(source, path);
    if (!source.bytes.includes("foreign")) return { source };

    const candidates = FOREIGN_EXTENSIONS.map((extension) => path.replace(/\.wren$/, "") + extension);
    for (const candidate of candidates) this.consulted.add(candidate);
    const foreign = candidates.find((candidate) => kindOf(candidate) === "file");
    return {
      source,
      foreign: foreign ? foreignCodeAt(foreign, this.shown(foreign), () => parseJavaScript(foreign)) : undefined,
    };
  }

  private shown(path: string): string {
    const near = relative(this.folder, path);
    return isAbsolute(near) || near.length > path.length ? path : near;
  }

  private locate(name: string): string | undefined {
    if (isPathName(name)) return resolve(this.folder, `${name}.wren`);
    const packages = this.findPackages();
    return packages && join(packages, name.includes("/") ? `${name}.wren` : `${name}/${name}.wren`);
  }

  /** Only the nearest `wren_modules` counts, whether or not it has the module. */
  private findPackages(): string | undefined {
    for (let folder = resolve(this.folder, this.rootFolder); ; folder = dirname(folder)) {
      const packages = join(folder, "wren_modules");
      if (kindOf(packages) === "folder") return packages;
      this.missingFolders.add(packages);
      if (folder === dirname(folder)) return undefined;
    }
  }
}
