import { decodeText } from "../../runtime/core/utf8.js";
import type { Import } from "../syntax/ast.js";
import { isBuiltIn, isJavaScript, resolveImport } from "./module-names.js";
import { compileUnit, type ModuleSource, type Unit, type UnitOptions } from "./unit.js";

/** Gives the source of a module, if there is one. It is asked first, so it can replace a built-in module. */
export type ModuleReader = (name: string) => ModuleSource | undefined;

export function importedName(node: Import, importer: string): string {
  return node.module ?? resolveImport(importer, decodeText(node.path.value));
}

/** An import of an ES module, whose specifier means what it would in the importer's file. */
export interface JsImport {
  specifier: string;
  importer: Unit;
  node: Import;
  names: string[];
}

const IMPORT_IN_STRING = /\bimport\s*\\"|"\s*import\s+[%"]|"""[^"]*\bimport\b/;

/** Every module that the entries may come to import. */
export class ModuleGraph {
  /** By name. */
  readonly units = new Map<string, Unit>();
  readonly entries: Unit[];
  /** For each entry that is a host's wrapper, the program's own. */
  readonly wrapped = new Map<Unit, Unit>();
  /** With the imports of JavaScript. */
  readonly builtIns = new Set<string>();
  /** The variables that are imported from each module that is imported at all, by its name. */
  readonly importedVariables = new Map<string, Set<string>>();

  constructor(
    entries: ModuleSource[],
    readonly read: ModuleReader,
    readonly options: UnitOptions,
    private readonly compile = compileUnit,
  ) {
    this.entries = [...new Set(entries.map((entry) => this.add(entry)))];
    this.followImports();
    this.includeForEvaluatedCode();
  }

  /** An entry that has errors, be it a wrapper or within one. */
  get brokenEntry(): Unit | undefined {
    return [...this.wrapped.values(), ...this.entries].find(({ symbols }) => symbols === undefined);
  }

  get usesJavaScript(): boolean {
    return [...this.builtIns].some(isJavaScript);
  }

  get jsImports(): JsImport[] {
    return [...(this.usesJavaScript ? this.units.values() : [])].flatMap((importer) =>
      (importer.symbols?.imports ?? []).flatMap((node) => {
        const name = importedName(node, importer.source.module);
        if (!name.startsWith("js:") || !this.builtIns.has(name)) return [];
        return {
          specifier: name.slice("js:".length),
          importer,
          node,
          names: node.variables.map((each) => each.imported.name),
        };
      }),
    );
  }

  /** Takes in a module that only evaluated code imports. */
  include(found: ModuleSource): void {
    this.add(found);
    this.followImports();
  }

  private add(found: ModuleSource): Unit {
    const unit = this.units.get(found.source.module) ?? this.compile(found, this.options);
    this.units.set(found.source.module, unit);
    if (found.wrapped !== undefined) this.wrapped.set(unit, this.add(found.wrapped));
    return unit;
  }

  /** Evaluated code may compute the name that it imports, so a host's program then holds all that it could mean. */
  private includeForEvaluatedCode(): void {
    const host = this.entries[0]?.host;
    if (host === undefined || !this.builtIns.has("meta")) return;
    if (![...this.units.values()].some(({ source }) => IMPORT_IN_STRING.test(source.bytes))) return;
    for (const name of host.importableNames()) {
      const found = this.units.has(name) ? undefined : this.read(name);
      if (found !== undefined) this.add(found);
    }
    this.followImports();
  }

  private followImports(): void {
    for (const { source, symbols } of this.units.values()) {
      for (const node of symbols?.imports ?? []) {
        const name = importedName(node, source.module);
        const wanted = this.importedVariables.get(name) ?? new Set();
        const found = this.importedVariables.has(name) || this.units.has(name) ? undefined : this.read(name);
        if (found !== undefined) this.add(found);
        else if ((isBuiltIn(name) || isJavaScript(name)) && !this.units.has(name)) this.builtIns.add(name);
        for (const { imported } of node.variables) wanted.add(imported.name);
        this.importedVariables.set(name, wanted);
      }
    }
  }
}
