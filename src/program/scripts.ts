import type { FrameTable } from "../../runtime/trace/frames.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import { frameTableOf } from "../emit/frame-table.js";
import { emitScript, type Script } from "../emit/script.js";
import { LIBRARY_SUMMARIES } from "../generated/library-summaries.js";
import { ModuleGraph, type ModuleReader } from "./graph.js";
import type { CompilerOptions } from "./options.js";
import { Program } from "./program.js";
import type { Unit } from "./unit.js";

/** A module's code, or its rendered errors, or nothing if the program has no such module. */
export type FoundScript = { code: string } | { errors: string } | undefined;

/** Where a loader gets its code. It deals only in plain data, so it can be in another thread. */
export interface ScriptSource {
  scriptOf(name: string): FoundScript;
  frameTableOf(name: string): FrameTable;
}

export interface ScriptOptions extends CompilerOptions {
  /** Whether the host will read the entry's variables. */
  exportsVariables?: boolean;
  /** Whether code that is compiled later will import these modules, as in the REPL. */
  isOpen?: boolean;
}

/** Compiles the modules of a program that is about to run, each when it is first asked for. */
export class ScriptCompiler implements ScriptSource {
  private readonly modules = new Map<string, { unit: Unit; program: Program; script?: Script }>();
  private hasMeta = false;

  constructor(
    private readonly read: ModuleReader,
    private readonly options: ScriptOptions,
  ) {}

  /** Takes in a graph, and says whether its entry may wait for the event loop. */
  add(graph: ModuleGraph, isOpen = false): { isAsync: boolean } {
    const exports = isOpen ? "all" : this.options.exportsVariables ? "entries" : "none";
    const options = { ...this.options, linkKind: () => "by name" as const, exports, isOpen } as const;
    const program = new Program(graph, LIBRARY_SUMMARIES, options);
    for (const [name, unit] of graph.units) if (!this.modules.has(name)) this.modules.set(name, { unit, program });
    this.hasMeta ||= graph.builtIns.has("meta");
    return { isAsync: program.isAsync(graph.entries[0] as Unit) };
  }

  scriptOf(name: string): FoundScript {
    if (!this.modules.has(name)) this.readLate(name);
    const module = this.modules.get(name);
    if (module === undefined) return undefined;
    const { unit, program } = module;
    if (unit.symbols === undefined) {
      // In the REPL, the file can be mended and imported again.
      if (this.options.isOpen) this.modules.delete(name);
      return { errors: renderDiagnostics(unit.reporter.diagnostics) };
    }
    module.script ??= emitScript(program.lower(unit));
    return { code: module.script.code };
  }

  frameTableOf(name: string): FrameTable {
    return this.modules.get(name)?.script?.frameTable() ?? frameTableOf([]);
  }

  /** Evaluated code can import a module that nothing else does. Only an open program can take one in. */
  private readLate(name: string): void {
    const found = this.hasMeta || this.options.isOpen ? this.read(name) : undefined;
    if (found !== undefined) this.add(new ModuleGraph([found], this.read, this.options), true);
  }
}
