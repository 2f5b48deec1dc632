import type { AnalyzedModule } from "../analyze/analyzed-module.js";
import { Level } from "../analyze/call-graph.js";
import { Callables } from "../analyze/callables.js";
import type { LibrarySummaries } from "../analyze/library-summary.js";
import { findReachable } from "../analyze/reachability.js";
import { allowEvaluatedCode } from "../analyze/reflection.js";
import { Suspension } from "../analyze/suspension.js";
import type { FunctionInfo, ModuleSymbols, Variable } from "../analyze/symbols.js";
import { Twins } from "../analyze/twins.js";
import { type MayDefine, Types } from "../analyze/types.js";
import type { ImportLink, LoweringInput } from "../lower/context.js";
import { type LoweredModule, lowerModule } from "../lower/module.js";
import { constructorOf } from "../syntax/signature.js";
import { importedName, type ModuleGraph } from "./graph.js";
import { CORE_MODULES } from "./module-names.js";
import { type CompilerOptions, languageOptionsOf } from "./options.js";
import type { Unit } from "./unit.js";

export interface ProgramOptions extends CompilerOptions {
  /** Whether an import finds its module through a JavaScript import, or by name at run time. */
  linkKind(name: string): ImportLink["kind"];
  /** Whose variables JavaScript can import. */
  exports: "none" | "entries" | "all";
  /** Whether the variables that a module imports stay private, as the native helpers of a built-in module do. */
  hidesImports?: boolean;
  /** Whether modules that were compiled apart from these may join the program. */
  isOpen?: boolean;
  /** Whether the entry is code for `Meta` or the REPL. */
  isEvaluated?: boolean;
}

const NO_TYPES: AnalyzedModule["types"] = { of: () => undefined };

function definedSignatures(modules: Iterable<ModuleSymbols>): Set<string> {
  const defined = new Set<string>();
  for (const { classes } of modules) {
    for (const { signature } of [...classes.keys()].flatMap(({ methods }) => methods)) {
      defined.add((signature.kind === "initializer" ? constructorOf(signature) : signature).text);
    }
  }
  return defined;
}

/** Analyses the modules of a graph together, and lowers each on demand. */
export class Program {
  private readonly analyzed = new Map<Unit, AnalyzedModule>();
  private readonly suspension: Suspension;
  private readonly mayDefine: MayDefine;
  private readonly reachable: ReadonlySet<FunctionInfo> | undefined;
  private readonly hasMeta: boolean;
  private readonly isOpen: boolean;

  constructor(
    readonly graph: ModuleGraph,
    library: LibrarySummaries,
    private readonly options: ProgramOptions,
  ) {
    const units = [...graph.units.values()];
    this.hasMeta = graph.builtIns.has("meta") || options.isEvaluated === true;
    this.isOpen = this.hasMeta || options.isOpen === true;
    const modules = units.flatMap(({ symbols }) => symbols ?? []);
    const defined = definedSignatures(modules);
    this.mayDefine = (signature) => this.isOpen || defined.has(signature);

    for (const unit of units) if (unit.symbols) this.analyzed.set(unit, this.analyze(unit, unit.symbols));
    const libraryMethods = [...CORE_MODULES, ...graph.builtIns].flatMap((name) => library[name] ?? []);
    const isSealed = !this.isOpen && options.exports === "none" && units.every(({ foreign }) => foreign === undefined);
    const prunes = isSealed && options.optimize !== false;
    this.reachable = prunes ? findReachable(modules, libraryMethods) : undefined;
    this.suspension = new Suspension({
      modules: [...this.analyzed.values()],
      library: libraryMethods,
      builtIns: graph.builtIns,
      asyncSignatures: units.flatMap(({ asyncSignatures }) => asyncSignatures),
    });
  }

  /** Whether the body of an entry may wait for the event loop. */
  isAsync({ symbols }: Unit): boolean {
    return this.suspension.waits && !!symbols && this.suspension.levelOfFunction(symbols.root) === Level.Suspends;
  }

  /** The unit must have no errors. */
  lower(unit: Unit): LoweredModule {
    const { graph, options, isOpen } = this;
    const module = this.analyzed.get(unit) as AnalyzedModule;
    const name = unit.source.module;
    const isRootOnly = !graph.importedVariables.has(name) && options.exports !== "all";
    return lowerModule({
      ...module,
      source: unit.source,
      twins: new Twins(module, this.suspension, { isOpen, isRootOnly }),
      mayDefine: this.mayDefine,
      optimizes: options.optimize ?? true,
      mayRun: (fn) => this.reachable?.has(fn) ?? true,
      linkOf: (node) => {
        const imported = importedName(node, name);
        return { name: imported, kind: options.linkKind(imported) };
      },
      exposureOf: (variable) => this.exposureOf(variable, unit),
      metaOptions: this.hasMeta ? languageOptionsOf(options) : undefined,
      isExact: options.exact === true,
      hasForeignCode: unit.foreign !== undefined,
      isEvaluated: options.isEvaluated === true,
    });
  }

  private analyze(unit: Unit, symbols: ModuleSymbols): AnalyzedModule {
    if (this.hasMeta) allowEvaluatedCode(symbols);
    const importTargets = new Map(
      symbols.imports.flatMap((node) => {
        const target = this.graph.units.get(importedName(node, unit.source.module))?.symbols;
        return target === undefined ? [] : [[node, { symbols: target }] as const];
      }),
    );
    return {
      symbols,
      types: this.options.optimize === false ? NO_TYPES : new Types(symbols, this.mayDefine),
      callables: new Callables(symbols, (variable) => this.exposureOf(variable, unit) !== "none"),
      importTargets,
    };
  }

  private exposureOf(variable: Variable, unit: Unit): ReturnType<LoweringInput["exposureOf"]> {
    const { graph, options } = this;
    if (variable.kind !== "module" && !(variable.kind === "core" && variable.isReassigned)) return "none";
    if (options.isEvaluated || (options.hidesImports && variable.sources[0] === "unknown")) return "none";
    if (this.hasMeta || graph.importedVariables.get(unit.source.module)?.has(variable.name)) return "live";
    const isExported = options.exports === "all" || (options.exports === "entries" && graph.entries.includes(unit));
    if (!isExported || variable.kind === "core") return "none";
    // An accessor would move a counter of a hot top-level loop to the heap.
    return variable.isReassigned && !variable.isCaptured ? "settled" : "live";
  }
}
