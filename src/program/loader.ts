import { encodeText } from "../../runtime/core/utf8.js";
import { findBuiltInModule } from "../../runtime/modules/built-in.js";
import { abortForImport, importModule, importModuleTwin, type ModuleDefinition } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import { LIBRARY_SUMMARIES } from "../generated/library-summaries.js";
import { evaluateModule } from "./evaluate.js";
import { ModuleGraph, type ModuleReader } from "./graph.js";
import type { CompilerOptions } from "./options.js";
import { Program } from "./program.js";
import type { Unit } from "./unit.js";

export interface LoaderOptions extends CompilerOptions {
  /** Whether the host will read the entry's variables. */
  exportsVariables?: boolean;
  /** Whether code that is compiled later will import these modules, as in the REPL. */
  isOpen?: boolean;
}

/** Runs a program in this process. Each module is lowered and evaluated when an import first reaches it. */
export class Loader {
  private readonly programs = new Map<Unit, Program>();
  private readonly units = new Map<string, Unit>();
  private readonly definitions = new Map<Unit, ModuleDefinition>();
  private hasMeta = false;

  constructor(
    private readonly realm: Realm,
    private readonly read: ModuleReader,
    private readonly options: LoaderOptions,
  ) {}

  /** Makes the realm find its modules here. */
  attach(): void {
    this.realm.loadModule = (name) => this.load(name);
  }

  private add(graph: ModuleGraph, isOpen: boolean): Program {
    const exports = isOpen ? "all" : this.options.exportsVariables ? "entries" : "none";
    const program = new Program(graph, LIBRARY_SUMMARIES, {
      ...this.options,
      linkKind: () => "by name",
      exports,
      isOpen,
    });
    for (const [name, unit] of graph.units) {
      if (!this.units.has(name)) this.units.set(name, unit);
      this.programs.set(unit, program);
    }
    this.hasMeta ||= graph.builtIns.has("meta");
    return program;
  }

  /** Runs the graph's entry, which must have no errors. It rejects with what the realm throws. */
  async run(graph: ModuleGraph): Promise<void> {
    const entry = graph.entries[0] as Unit;
    const { module: name } = entry.source;
    this.attach();
    if (this.add(graph, false).isAsync(entry)) await this.realm.start(() => importModuleTwin(name));
    else this.realm.call(() => importModule(name));
  }

  private load(name: string): ModuleDefinition | undefined {
    const unit = this.units.get(name) ?? this.readLate(name);
    if (unit === undefined) return findBuiltInModule(name);
    const known = this.definitions.get(unit);
    if (known !== undefined) return known;
    if (unit.symbols === undefined) {
      this.realm.host.writeError(encodeText(renderDiagnostics(unit.reporter.diagnostics)));
      abortForImport(name, "compile");
    }
    const lowered = (this.programs.get(unit) as Program).lower(unit);
    const definition = evaluateModule(lowered, unit.source, this.realm, unit.foreign?.exports);
    this.definitions.set(unit, definition);
    return definition;
  }

  /** Evaluated code can import a module that nothing else does. Only an open program can take one in. */
  private readLate(name: string): Unit | undefined {
    const found = this.hasMeta || this.options.isOpen ? this.read(name) : undefined;
    if (found !== undefined) this.add(new ModuleGraph([found], this.read, this.options), true);
    return this.units.get(name);
  }
}
