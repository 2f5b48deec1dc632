import { emitFacade } from "../emit/es-module.js";
import { pathToUrl, type SourceMap, sourceMapComment, sourceMapOf } from "../emit/source-map.js";
import type { EsProgram, Specifiers } from "./es-program.js";
import type { RuntimePart } from "./module-names.js";
import { baseNameOf, commonFolder, folderOf, relativePath } from "./paths.js";
import type { Unit } from "./unit.js";

/** One ES module of a compiled program. */
export interface OutputFile {
  /** Relative to the output folder, with `/` separators. */
  path: string;
  code: string;
  /** The code refers to it as its own path with `.map` added. */
  map?: SourceMap;
}

export interface FolderOptions {
  /** Where a module's source is. All must start from the same place. */
  locate(unit: Unit): string;
  /** The URL of a source, for the map beside the output file at `from`. */
  sourceUrl(unit: Unit, from: string): string;
  runtimeSpecifier(part: RuntimePart, from: string): string;
  foreignSpecifier(path: string, from: string): string;
  /** For an import with `js:`. Default: as it is written. */
  jsSpecifier?(specifier: string, importer: Unit, from: string): string;
}

/** Stands for `..`, so that a module from outside the entries' folder still lands inside the output. */
const PARENT_FOLDER = "_parent";
const HOST_FOLDER = "wren2js-host";

export function specifierBetween(from: string, to: string): string {
  return `./${pathToUrl(relativePath(folderOf(from), to))}`.replace(/^\.\/\.\.\//, "../");
}

/** Lays a program out as one file for each module, mirroring the folders of the sources. */
export class OutputFolder {
  private readonly root: string;
  private readonly taken = new Set<string>();
  /** The file that runs each entry. */
  readonly entryPaths = new Map<Unit, string>();
  private readonly definitionPaths = new Map<Unit, string>();

  constructor(
    private readonly program: EsProgram,
    private readonly options: FolderOptions,
  ) {
    const { entries, importedVariables, wrapped } = program.graph;
    // A host's wrapper takes the place of the entry that it wraps.
    const namesake = (entry: Unit): Unit => wrapped.get(entry) ?? entry;
    this.root = commonFolder(entries.map(namesake).map(options.locate));
    for (const entry of entries) this.entryPaths.set(entry, this.claim(namesake(entry), ""));
    for (const unit of program.units) {
      // Importing the file of another entry would start it too early.
      const isShared = entries.length > 1 && importedVariables.has(unit.source.module);
      const entryPath = this.entryPaths.get(unit);
      this.definitionPaths.set(unit, entryPath && !isShared ? entryPath : this.claim(unit, entryPath ? ".module" : ""));
    }
  }

  /** The entries come first. */
  emit(): OutputFile[] {
    return [...this.definitionPaths].flatMap(([unit, path]) => {
      const entryPath = this.entryPaths.get(unit);
      const definition = this.emitDefinition(unit, path, path === entryPath);
      if (entryPath === undefined || entryPath === path) return [definition];
      const runtime = this.options.runtimeSpecifier("index", entryPath);
      const { code } = emitFacade(this.program.entryPlan(unit, true), runtime, specifierBetween(entryPath, path));
      return [{ path: entryPath, code }, definition];
    });
  }

  private emitDefinition(unit: Unit, path: string, starts: boolean): OutputFile {
    const { options } = this;
    const specifiers: Specifiers = {
      runtime: (part) => options.runtimeSpecifier(part, path),
      module: (imported) => specifierBetween(path, this.definitionPaths.get(imported) as string),
      foreign: (foreignPath) => options.foreignSpecifier(foreignPath, path),
      javaScript: (specifier) => options.jsSpecifier?.(specifier, unit, path) ?? specifier,
    };
    const { code, mappings } = this.program.emit(unit, { specifiers, starts, frames: true });
    const map = { ...sourceMapOf(mappings, () => options.sourceUrl(unit, path)), file: baseNameOf(path) };
    return { path, code: code + sourceMapComment(pathToUrl(`${baseNameOf(path)}.map`)), map };
  }

  /** One file can be two modules, under two names. Some file systems ignore case, and Node refuses a backslash. */
  private claim(unit: Unit, suffix: string): string {
    const place = unit.host?.isOwner
      ? `${HOST_FOLDER}/${unit.source.module}.wren`
      : relativePath(this.root, this.options.locate(unit));
    const stem = place
      .replace(/(?<=^|\/)\.\.(?=\/)/g, PARENT_FOLDER)
      .replace(/[\\:]/g, "_")
      .replace(/(?<=[^/])\.[^./]*$/, "");
    let path = `${stem}${suffix}.js`;
    for (let count = 2; this.taken.has(path.toLowerCase()); count++) path = `${stem}${suffix}.${count}.js`;
    this.taken.add(path.toLowerCase());
    return path;
  }
}
