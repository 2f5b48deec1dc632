import type { SourceText } from "../diagnostics/source-text.js";
import type { ModuleGraph } from "./graph.js";
import { type AroundCompiling, ModuleScripts } from "./module-scripts.js";
import type { CompilerOptions } from "./options.js";
import { Program } from "./program.js";
import type { ScriptStore } from "./script-store.js";
import { SUMMARIES } from "./summaries.js";
import type { Unit } from "./unit.js";

export interface ScriptProgramOptions extends CompilerOptions {
  /** Whether the host will read the entry's variables. */
  exportsVariables?: boolean;
  /** Whether code that is compiled later will import these modules, as in the REPL. */
  isApart?: boolean;
  /** The file that a module's `js:` imports start from. Default: the one that messages name. */
  pathOf?(source: SourceText): string;
  /** Whether a debugger needs whole modules, and whether it stops at the program's first statement. */
  debugging?: { breaksAtStart: boolean } | undefined;
  aroundCompiling?: AroundCompiling;
}

export interface ModuleOutline {
  name: string;
  path: string;
  hasErrors: boolean;
  foreignPath: string | undefined;
}

/** All that is needed to run a program, besides its scripts. */
export interface Outline {
  entry: string;
  hasBrokenEntry: boolean;
  modules: ModuleOutline[];
  jsImports: { specifier: string; importer: string }[];
  evaluatesCode: boolean;
}

/** The modules of one graph, as scripts. With a store, it parses and analyses only if something is not kept there. */
export class ScriptProgram {
  readonly outline: Outline;
  private readonly around: AroundCompiling;
  private made: Program | undefined;

  constructor(
    private readonly makeGraph: () => ModuleGraph,
    private readonly options: ScriptProgramOptions,
    private readonly store?: ScriptStore,
  ) {
    this.around = options.aroundCompiling ?? ((work) => work());
    this.outline = this.remember("outline", () => this.makeOutline());
  }

  get graph(): ModuleGraph {
    return this.program.graph;
  }

  get isSmallAndHot(): boolean {
    return this.remember("is small and hot", () => {
      const { program, graph } = this;
      return !program.analysesLazily && program.factsFor(graph.entries[0] as Unit).isSmallAndHot;
    });
  }

  /** The module must have no errors. */
  scriptsOf(name: string): ModuleScripts {
    const { optimize, debugging } = this.options;
    const lower = (): ReturnType<Program["lower"]> => {
      const { units, entries, wrapped } = this.graph;
      const [unit, entry] = [units.get(name) as Unit, entries[0] as Unit];
      return this.program.lower(unit, {
        isLazy: optimize !== false && debugging === undefined,
        breaksAtStart: debugging?.breaksAtStart === true && unit === (wrapped.get(entry) ?? entry),
      });
    };
    return new ModuleScripts(name, lower, this.store, this.around);
  }

  /** Puts every script in the store, one to a step. */
  *compileAll(): Generator<unknown> {
    for (const { name } of this.outline.modules.filter(({ hasErrors }) => !hasErrors)) {
      const scripts = this.scriptsOf(name);
      const { groups } = scripts.body();
      yield;
      for (const [group, names] of groups.entries()) for (const index of names.keys()) yield scripts.part(group, index);
    }
  }

  private get program(): Program {
    const { isApart, exportsVariables } = this.options;
    this.made ??= new Program(this.around(this.makeGraph), SUMMARIES, {
      ...this.options,
      linkKind: () => "by name",
      mode: isApart
        ? { kind: "apart" }
        : { kind: "whole", exports: exportsVariables ? "all" : [], exportsErrors: exportsVariables },
    });
    return this.made;
  }

  private remember<Value>(key: string, make: () => Value): Value {
    const compile = (): Value => this.around(make);
    return this.store === undefined ? compile() : this.store.value(key, compile);
  }

  private makeOutline(): Outline {
    const { entries, brokenEntry, units, jsImports } = this.graph;
    return {
      entry: (entries[0] as Unit).source.module,
      hasBrokenEntry: brokenEntry !== undefined,
      modules: [...units].map(([name, { source, symbols, foreign }]) => ({
        name,
        path: this.options.pathOf?.(source) ?? source.file,
        hasErrors: symbols === undefined,
        foreignPath: symbols && foreign?.path,
      })),
      jsImports: jsImports.map(({ specifier, importer }) => ({ specifier, importer: importer.source.module })),
      evaluatesCode: this.program.evaluatesCode,
    };
  }
}
