import type { Facts } from "../analyze/facts.js";
import { type EmittedModule, type EntryPlan, emitEsModule } from "../emit/es-module.js";
import type { ImportLink } from "../lower/context.js";
import type { ModuleGraph } from "./graph.js";
import type { Target } from "./link-checks.js";
import { type BuiltInModule, isBuiltIn, needsNode, type RuntimePart } from "./module-names.js";
import type { CompilerOptions } from "./options.js";
import { Program } from "./program.js";
import { SUMMARIES } from "./summaries.js";
import type { Unit } from "./unit.js";
import { mayWaitAsItLoads } from "./waiting.js";

export interface EsOptions extends CompilerOptions {
  target?: Target;
  stackSizeMb?: number | undefined;
  /** The only variables that the entries export, if not all. */
  exported?: readonly string[] | undefined;
  /** Whether it imports a runtime that other programs may import too. */
  sharesRealm?: boolean;
  /** Whether each module is compiled apart, as for the loader and the plugins. */
  isApart?: boolean;
  /** Whether its runtime will be linked, and so gives no hint for a missing method. */
  isLinked?: boolean;
}

/** How the file of one module refers to the files around it. */
export interface Specifiers {
  runtime(part: RuntimePart): string;
  module(unit: Unit): string;
  foreign(path: string): string;
  /** For an import with `js:`. Default: as it is written. */
  javaScript?: ((specifier: string) => string) | undefined;
}

export interface EmitOptions {
  specifiers: Specifiers;
  /** Whether the file runs the module, or only defines it. */
  starts: boolean;
  frames: boolean | { marker: string };
}

/** A program that becomes ES modules, which are linked by their imports. */
export class EsProgram {
  private readonly program: Program;

  constructor(
    readonly graph: ModuleGraph,
    private readonly options: EsOptions,
  ) {
    const { isApart, exported: exports = "all", sharesRealm } = options;
    this.program = new Program(graph, SUMMARIES, {
      ...options,
      mode: isApart ? { kind: "apart" } : { kind: "whole", exports, sharesRealm },
      linkKind: (name) => this.linkKind(name),
    });
  }

  get target(): Target {
    return this.options.target ?? "node";
  }

  get evaluatesCode(): boolean {
    return this.program.evaluatesCode;
  }

  /** The modules that have no errors. */
  get units(): Unit[] {
    return [...this.graph.units.values()].filter(({ symbols }) => symbols !== undefined);
  }

  get builtIns(): BuiltInModule[] {
    return [...this.graph.builtIns].filter(isBuiltIn).filter((name) => this.linkKind(name) === "linked");
  }

  factsFor(unit: Unit): Facts {
    return this.program.factsFor(unit);
  }

  entryPlan(unit: Unit, knowsItsUrl: boolean): EntryPlan {
    const { exported } = this.options;
    return {
      name: unit.source.module,
      variables: [...(unit.symbols?.moduleVariables.keys() ?? [])].filter((name) => exported?.includes(name) ?? true),
      isAsync: mayWaitAsItLoads(unit, this.program, this.options.isApart === true),
      knowsItsUrl,
      stackSizeMb: this.options.stackSizeMb,
      tunesEngine:
        !this.options.isApart && this.options.target !== "browser" && this.program.factsFor(unit).isSmallAndHot,
    };
  }

  emit(unit: Unit, { specifiers, starts, frames }: EmitOptions): EmittedModule {
    const { units, importedVariables } = this.graph;
    const foreignPath = unit.foreign?.path;
    return emitEsModule(this.program.lower(unit, { isLinked: this.options.isLinked === true }), {
      runtimeSpecifier: specifiers.runtime("index"),
      specifierOf(name): string {
        const imported = units.get(name);
        return imported === undefined ? specifiers.runtime(name as BuiltInModule) : specifiers.module(imported);
      },
      jsSpecifierOf: specifiers.javaScript,
      foreignSpecifier: foreignPath && specifiers.foreign(foreignPath),
      isImported: !starts || importedVariables.has(unit.source.module),
      entry: starts ? this.entryPlan(unit, true) : undefined,
      frames,
    });
  }

  /** A module that cannot be linked fails if its import is reached, as it does under `run`. */
  private linkKind(name: string): ImportLink["kind"] {
    const unit = this.graph.units.get(name);
    if (unit !== undefined) return unit.symbols === undefined ? "broken" : "linked";
    const isAvailable = this.graph.builtIns.has(name) && !(this.options.target === "browser" && needsNode(name));
    return isAvailable ? "linked" : "by name";
  }
}
