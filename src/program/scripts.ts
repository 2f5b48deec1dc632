// Runs a program where it was compiled, as `run`, the API and the REPL do.
import { encodeText } from "../../runtime/core/utf8.js";
import type { Rest } from "../../runtime/fibers/state.js";
import { findBuiltInModule } from "../../runtime/modules/built-in.js";
import { abortForImport, importModule } from "../../runtime/program/imports.js";
import type { ModuleDefinition } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { Script } from "../emit/script.js";
import { runScript } from "./evaluate.js";
import { ModuleGraph, type ModuleReader } from "./graph.js";
import { JsModuleLoader } from "./js-modules.js";
import { LazyCode } from "./lazy-code.js";
import { type ModuleOutline, ScriptProgram, type ScriptProgramOptions } from "./script-program.js";
import type { Unit } from "./unit.js";

export interface ScriptOptions extends ScriptProgramOptions {
  /** The report for a module that does not compile. */
  reportErrors(unit: Unit, graph: ModuleGraph): string;
  foreignCodeOf?(name: string): object | undefined;
  /** For a debugger: gives the comment that holds a script's source map. */
  sourceMapFor?: ((script: Script) => string) | undefined;
  /** For a host that keeps programs: the one, compiled apart, of a module that is found late. */
  lateProgramOf?: ((name: string) => ScriptProgram | undefined) | undefined;
}

type FoundModule = ModuleOutline & { program: ScriptProgram };

/** Finds a realm's modules. Each is compiled when an import first reaches it. */
export class ScriptLoader {
  private readonly modules = new Map<string, FoundModule>();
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
    const pathOf = (name: string): string => this.modules.get(name)?.path ?? `${name}.wren`;
    realm.jsModules = this.jsModules = new JsModuleLoader(pathOf, options.isApart === true);
  }

  add(graph: ModuleGraph): void {
    this.addProgram(new ScriptProgram(() => graph, this.options));
  }

  addProgram(program: ScriptProgram): void {
    const { modules, evaluatesCode } = program.outline;
    for (const module of modules)
      if (!this.modules.has(module.name)) this.modules.set(module.name, { ...module, program });
    this.mayGrow ||= evaluatesCode;
  }

  /** It rejects with what the realm throws. */
  async run(name: string): Promise<void> {
    const jsImports = this.realm.refusesJs ? undefined : this.modules.get(name)?.program.outline.jsImports;
    // V8 throws twice as fast in a microtask, where it prepares no report for a debugger.
    await this.jsModules.preload(jsImports ?? []);
    await this.realm.startTask(() => importModule(name));
  }

  private load(name: string): ModuleDefinition | undefined {
    if (!this.modules.has(name)) this.readLate(name);
    const found = this.modules.get(name);
    const definition = found === undefined ? findBuiltInModule(name) : this.define(found);
    if (definition !== undefined) this.definitions.set(name, definition);
    return definition;
  }

  private define({ name, hasErrors, program }: FoundModule): ModuleDefinition {
    const { realm, options } = this;
    if (hasErrors) {
      // In the REPL, the file can be mended and imported again.
      if (options.isApart) this.modules.delete(name);
      const { graph } = program;
      realm.host.writeError(encodeText(options.reportErrors(graph.units.get(name) as Unit, graph)));
      abortForImport(name, "compile");
    }
    const scripts = program.scriptsOf(name);
    let comment: string | undefined;
    const body = scripts.body((script) => {
      comment = options.sourceMapFor?.(script);
    });
    return (module) => {
      const around = { realm, module, foreign: options.foreignCodeOf?.(name) };
      const lazyCode = new LazyCode(scripts, body.groups, around);
      return runScript(body, { ...around, lazyCode }, undefined, comment) as Rest | undefined;
    };
  }

  /** Evaluated code can import a module that nothing else does. It is compiled apart. */
  private readLate(name: string): void {
    const { read, options } = this;
    const found = this.mayGrow ? read(name) : undefined;
    if (found === undefined) return;
    const makeGraph = (): ModuleGraph => new ModuleGraph([found], read, options);
    const debugging = options.debugging && { breaksAtStart: false };
    this.addProgram(
      options.lateProgramOf?.(name) ?? new ScriptProgram(makeGraph, { ...options, debugging, isApart: true }),
    );
  }
}
