import { Facts } from "../analyze/facts.js";
import type { FlowInput } from "../analyze/flow/analysis.js";
import type { ProgramModule } from "../analyze/program-module.js";
import { allowEvaluatedCode, hasEvaluatingSite } from "../analyze/reflection.js";
import type { ClassInfo, FunctionInfo, ModuleSymbols, Variable } from "../analyze/symbols.js";
import { markUnfinishedModules } from "../analyze/unfinished-modules.js";
import type { ImportLink } from "../lower/context.js";
import { type LoweredModule, lowerModule } from "../lower/module.js";
import { importedName, type ModuleGraph } from "./graph.js";
import type { Mode } from "./mode.js";
import { BUILT_IN_MODULES, isJavaScript } from "./module-names.js";
import { type CompilerOptions, languageOptionsOf } from "./options.js";
import type { Summaries } from "./summaries.js";
import type { Unit } from "./unit.js";

export interface ProgramOptions extends CompilerOptions {
  /** Whether an import finds its module through a JavaScript import, or by name at run time. */
  linkKind(name: string): ImportLink["kind"];
  mode: Mode;
}

export interface LowerOptions {
  /** Whether methods are left to be compiled when they are first called. */
  isLazy?: boolean;
  breaksAtStart?: boolean;
  isLinked?: boolean;
}

const EVERY_BUILT_IN: ReadonlySet<string> = new Set(BUILT_IN_MODULES);
/** From here on, analysing all of an open program takes longer than starting Node does. */
const LARGE_BYTES = 100_000;

/** Analyses the modules of a graph, together if it can, and lowers each on demand. */
export class Program {
  /** Whether it may compile code as it runs. */
  readonly evaluatesCode: boolean;
  /** Whether a lazy method is analysed alone, when it is compiled. Most of a large program does not run at its start. */
  readonly analysesLazily: boolean;
  private readonly modules = new Map<Unit, ProgramModule>();
  private readonly hasMeta: boolean;
  private readonly isApart: boolean;
  private shared: Facts | undefined;
  private defined: Set<string> | undefined;

  constructor(
    readonly graph: ModuleGraph,
    private readonly summaries: Summaries,
    private readonly options: ProgramOptions,
  ) {
    this.isApart = options.mode.kind !== "whole";
    this.hasMeta = graph.builtIns.has("meta");
    for (const unit of graph.units.values())
      if (unit.symbols) this.modules.set(unit, this.describe(unit, unit.symbols));
    const modules = [...this.modules.values()];
    const evaluating = modules.filter(({ symbols }) => this.maySendToMeta(symbols));
    for (const { symbols } of evaluating) allowEvaluatedCode(symbols);
    this.evaluatesCode = this.hasMeta && evaluating.length > 0;
    const bytes = [...graph.units.values()].reduce((sum, { source }) => sum + source.bytes.length, 0);
    // What a module announces to `js` depends on all its methods.
    this.analysesLazily = this.isOpen && !graph.usesJavaScript && (options.isLarge ?? bytes >= LARGE_BYTES);

    for (const [unit, module] of this.modules) this.findImportTargets(unit, module);
    markUnfinishedModules(modules, this.isApart || this.evaluatesCode || graph.entries.length > 1);
  }

  /** What is known of the program around a module. */
  factsFor(unit: Unit): Facts {
    if (this.isApart) return new Facts(this.flowInputOf([unit]));
    this.shared ??= new Facts(this.flowInputOf([...this.modules.keys()]));
    return this.shared;
  }

  /** The unit must have no errors. */
  lower(unit: Unit, { isLazy = false, breaksAtStart = false, isLinked = false }: LowerOptions = {}): LoweredModule {
    const { graph, options } = this;
    const { symbols } = this.modules.get(unit) as ProgramModule;
    const { checksTime, checksDepth } = options;
    const checks = { ...(checksTime && { checksTime }), ...(checksDepth && { checksDepth }) };
    // A module that is compiled apart may run before its graph's entry does.
    const holdsOthers = graph.entries.includes(unit) || (this.isApart && this.maySendToMeta(symbols));
    return lowerModule({
      source: unit.source,
      symbols,
      factsOf: this.factsWithin(unit, isLazy),
      uses: (optimization) => options.optimize !== false && !options.without?.includes(optimization),
      linkOf: (node) => {
        const name = importedName(node, unit.source.module);
        const theirs = graph.units.get(name)?.symbols?.coreVariables;
        return {
          name,
          kind: options.linkKind(name),
          isJavaScript: isJavaScript(name) && graph.builtIns.has(name),
          reassigns: (core) => theirs?.get(core)?.isReassigned === true,
        };
      },
      isPublished: (variable) => this.isPublished(variable, unit),
      metaOptions: this.maySendToMeta(symbols)
        ? { ...languageOptionsOf(options), ...unit.host?.rules, ...checks }
        : undefined,
      speaksFor: this.spokenForBy(unit, symbols),
      heldModules: holdsOthers ? this.heldModules.filter((name) => options.linkKind(name) === "linked") : [],
      isOverloaded: (signature) => options.mode.kind === "library" || this.definedSignatures().has(signature),
      isExact: options.exact === true || unit.host?.rules.exact === true,
      checks,
      hasForeignCode: unit.foreign !== undefined,
      usesJavaScript: graph.usesJavaScript,
      meetsUnseenCode: this.meetsUnseenCode,
      isTraced: options.mode.kind !== "library",
      isEvaluated: false,
      // Compiling a method at its first call would count against the time of that call.
      isLazy: isLazy && !checksTime,
      breaksAtStart,
      isLinked,
    });
  }

  private get isOpen(): boolean {
    return this.isApart || this.evaluatesCode || this.options.optimize === false;
  }

  private factsWithin(unit: Unit, isLazy: boolean): (fn: FunctionInfo) => Facts {
    if (!isLazy || !this.analysesLazily) {
      const facts = this.factsFor(unit);
      return () => facts;
    }
    const module = this.modules.get(unit) as ProgramModule;
    const importTargets = new Map([...module.importTargets].filter(([, target]) => target === "built-in"));
    const input = { ...this.flowInputOf([unit]), modules: [{ ...module, importTargets }] };
    return ({ method, root }) => new Facts(input, method === undefined ? root : module.symbols.functionOf(method));
  }

  /** For the parts of `js` that a module must bring on behalf of others. */
  private get meetsUnseenCode(): boolean {
    const { mode } = this.options;
    if (mode.kind !== "whole") return mode.kind !== "library";
    return this.graph.usesJavaScript && (this.evaluatesCode || mode.sharesRealm === true);
  }

  /** The modules that evaluated code can import by name, even if nothing else has. */
  get heldModules(): string[] {
    const { entries } = this.graph;
    const held = this.evaluatesCode ? [...this.modules.keys()].filter((unit) => !entries.includes(unit)) : [];
    return held.map(({ source }) => source.module);
  }

  private spokenForBy(unit: Unit, own: ModuleSymbols): ModuleSymbols[] {
    const { entries } = this.graph;
    if (this.isApart || entries.length > 1) return [own];
    return entries.includes(unit) ? Array.from(this.modules.values(), ({ symbols }) => symbols) : [];
  }

  private definedSignatures(): Set<string> {
    const classes = (): ClassInfo[] =>
      [...this.modules.values()].flatMap(({ symbols }) => [...symbols.classes.values()]);
    this.defined ??= new Set(classes().flatMap(({ instanceSide }) => [...instanceSide.keys()]));
    return this.defined;
  }

  /** A module that is compiled apart may be handed `Meta` by one that it does not know. */
  private maySendToMeta(symbols: ModuleSymbols): boolean {
    return (this.hasMeta || this.isApart) && this.options.mode.kind !== "library" && hasEvaluatingSite(symbols);
  }

  private describe(unit: Unit, symbols: ModuleSymbols): ProgramModule {
    const isExported = (variable: Variable): boolean =>
      this.evaluatesCode ? this.isPublished(variable, unit) : this.isExported(variable, unit);
    return { symbols, importTargets: new Map(), mayBeUnfinished: true, isExported };
  }

  private findImportTargets(unit: Unit, { symbols, importTargets }: ProgramModule): void {
    for (const node of symbols.imports) {
      const name = importedName(node, unit.source.module);
      const imported = this.isApart ? undefined : this.graph.units.get(name);
      const isLibrary = this.options.mode.kind === "library" || (this.graph.builtIns.has(name) && !isJavaScript(name));
      const target = isLibrary ? "built-in" : imported && this.modules.get(imported);
      if (target !== undefined) importTargets.set(node, target);
    }
  }

  private flowInputOf(units: Unit[]): FlowInput {
    const { graph, options, isOpen } = this;
    const { mode } = options;
    const builtIns = isOpen ? EVERY_BUILT_IN : graph.builtIns;
    return {
      modules: units.flatMap((unit) => this.modules.get(unit) ?? []),
      entries: graph.entries.flatMap((unit) => this.modules.get(unit) ?? []),
      library: this.summaries(builtIns),
      builtIns,
      asyncSignatures: () => units.flatMap((unit) => unit.asyncSignatures()),
      exportsErrors: mode.kind === "whole" && mode.exportsErrors === true,
      // With no method or block, a program is never handed anything.
      sharesRealm:
        mode.kind === "whole" && mode.sharesRealm === true && units.some(({ symbols }) => symbols?.functions.size),
      hasForeignCode: units.some(({ foreign }) => foreign !== undefined),
      isOpen,
      isLibrary: mode.kind === "library",
      tracksTypes: options.optimize !== false,
    };
  }

  private isExported(variable: Variable, unit: Unit): boolean {
    const { mode } = this.options;
    switch (mode.kind) {
      case "apart":
        return canBePublished(variable);
      case "library":
        return canBePublished(variable) && variable.importedAs === undefined;
      case "whole": {
        const isWanted = mode.exports === "all" || mode.exports.includes(variable.name);
        return isWanted && variable.kind === "module" && this.graph.entries.includes(unit);
      }
    }
  }

  private isPublished(variable: Variable, unit: Unit): boolean {
    if (!canBePublished(variable)) return false;
    const isImported = this.graph.importedVariables.get(unit.source.module)?.has(variable.name) === true;
    return this.hasMeta || isImported || this.isExported(variable, unit);
  }
}

function canBePublished({ kind, isReassigned }: Variable): boolean {
  return kind === "module" || (kind === "core" && isReassigned);
}
