// Runs a program where it was compiled, as `run`, the API and the REPL do.
import { encodeText } from "../../runtime/core/utf8.js";
import type { Rest } from "../../runtime/fibers/state.js";
import { findBuiltInModule } from "../../runtime/modules/built-in.js";
import { abortForImport, importModule } from "../../runtime/program/imports.js";
import type { ModuleDefinition } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { SourceText } from "../diagnostics/source-text.js";
import { emitScript, type Script } from "../emit/script.js";
import { runScript } from "./evaluate.js";
import { ModuleGraph, type ModuleReader } from "./graph.js";
import { JsModuleLoader } from "./js-modules.js";
import { LazyCode } from "./lazy-code.js";
import type { CompilerOptions } from "./options.js";
import { Program } from "./program.js";
import { SUMMARIES } from "./summaries.js";
import type { Unit } from "./unit.js";

export interface ScriptOptions extends CompilerOptions {
  /** Whether the host will read the entry's variables. */
  exportsVariables?: boolean;
  /** Whether code that is compiled later will import these modules, as in the REPL. */
  isApart?: boolean;
  /** The report for a module that does not compile. */
  reportErrors(unit: Unit, graph: ModuleGraph): string;
  foreignCodeOf?(name: string): object | undefined;
  /** The file that a module's `js:` imports start from. Default: the one that messages name. */
  pathOf?(source: SourceText): string;
  /** For a debugger: compiles whole modules, and gives the comment that holds a script's source map. */
  sourceMapFor?: ((script: Script) => string) | undefined;
  /** The module whose first statement a debugger stops at. */
  breaksIn?: string | undefined;
}

/** Finds a realm's modules. Each is compiled when an import first reaches it. */
export class ScriptLoader {
  private readonly modules = new Map<string, { unit: Unit; program: Program }>();
  private readonly definitions = new Map<string, ModuleDefinition>();
  private readonly jsModules: JsModuleLoader;
  private mayGrow: boolean;

  constructor(
    private readonly realm: Realm,
    private readonly read: ModuleReader,
    private readonly options: ScriptOptions,
  ) {
    this.mayGrow = options.isApart === true;
    realm.loadModule = (name) => this.definitions.get(name) ?? this.load(name);
    realm.jsModules = this.jsModules = new JsModuleLoader((name) => this.pathOf(name), options.isApart === true);
  }

  add(graph: ModuleGraph, isApart = this.options.isApart === true): Program {
    const { options } = this;
    const exports = options.exportsVariables ? "all" : [];
    const program = new Program(graph, SUMMARIES, {
      ...options,
      linkKind: () => "by name",
      mode: isApart ? { kind: "apart" } : { kind: "whole", exports, exportsErrors: options.exportsVariables },
    });
    for (const [name, unit] of graph.units) if (!this.modules.has(name)) this.modules.set(name, { unit, program });
    this.mayGrow ||= program.evaluatesCode;
    return program;
  }

  /** It rejects with what the realm throws. */
  async run(name: string): Promise<void> {
    // V8 throws twice as fast in a microtask, where it prepares no report for a debugger.
    const graph = this.modules.get(name)?.program.graph;
    await (graph === undefined || this.realm.refusesJs ? undefined : this.jsModules.preload(graph));
    await this.realm.startTask(() => importModule(name));
  }

  private pathOf(name: string): string {
    const source = this.modules.get(name)?.unit.source;
    return source === undefined ? `${name}.wren` : (this.options.pathOf?.(source) ?? source.file);
  }

  private load(name: string): ModuleDefinition | undefined {
    if (!this.modules.has(name)) this.readLate(name);
    const found = this.modules.get(name);
    const definition = found === undefined ? findBuiltInModule(name) : this.compile(name, found.unit, found.program);
    if (definition !== undefined) this.definitions.set(name, definition);
    return definition;
  }

  private compile(name: string, unit: Unit, program: Program): ModuleDefinition {
    const { realm, options } = this;
    if (unit.symbols === undefined) {
      // In the REPL, the file can be mended and imported again.
      if (options.isApart) this.modules.delete(name);
      realm.host.writeError(encodeText(options.reportErrors(unit, program.graph)));
      abortForImport(name, "compile");
    }
    const isLazy = options.optimize !== false && options.sourceMapFor === undefined;
    const lowered = program.lower(unit, { isLazy, breaksAtStart: name === options.breaksIn });
    const script = emitScript(lowered);
    return (module) => {
      const { around } = new LazyCode(lowered, { realm, module, foreign: options.foreignCodeOf?.(name) });
      return runScript(script, around, undefined, options.sourceMapFor?.(script)) as Rest | undefined;
    };
  }

  /** Evaluated code can import a module that nothing else does. It is compiled apart. */
  private readLate(name: string): void {
    const found = this.mayGrow ? this.read(name) : undefined;
    if (found !== undefined) this.add(new ModuleGraph([found], this.read, this.options), true);
  }
}
