import type { ProgramModule } from "../analyze/program-module.js";
import type { ModuleSymbols } from "../analyze/symbols.js";
import type { SourceText } from "../diagnostics/source-text.js";
import type { Import, Send } from "../syntax/ast.js";
import { classesOfBuiltIn } from "./library.js";

export interface KnownModule {
  source: SourceText;
  /** Missing if the module has errors. */
  symbols: ModuleSymbols | undefined;
}

/** What advice and warnings may ask about the program around a problem. */
export interface KnownProgram {
  /** By name. */
  modules: ReadonlyMap<string, KnownModule>;
  entries: readonly KnownModule[];
  /** Whether there may be classes and objects that no module here shows, as with `Meta`. */
  isOpen: boolean;
  /** In a program that uses JavaScript: whether a send may go to a value of that, which answers anything. */
  mayReachJavaScript?: ((node: Send) => boolean) | undefined;
  allowsExtensions: boolean;
  /** The variables that earlier inputs of a REPL have declared. */
  existingNames: ReadonlySet<string>;
  /** The name of the module that an import stands for. */
  nameOf(node: Import, importer: string): string;
  /** The same for a path that no import has. */
  resolve(path: string, importer: string): string;
  /** Finds a module, whether or not the program imports it. */
  find(name: string): KnownModule | undefined;
}

/** The modules that have symbols, each by the form in which the analysis takes it. */
export function programModulesOf(program: KnownProgram): Map<ProgramModule, KnownModule> {
  const described = new Map<KnownModule | undefined, ProgramModule>();
  for (const module of program.modules.values()) {
    const { symbols } = module;
    if (symbols)
      described.set(module, { symbols, importTargets: new Map(), mayBeUnfinished: false, isExported: () => false });
  }
  for (const [module, { symbols, importTargets }] of described) {
    for (const node of symbols.imports) {
      const name = program.nameOf(node, module?.source.module ?? "");
      const isBuiltIn = !program.modules.has(name) && classesOfBuiltIn(name).length > 0;
      const target = isBuiltIn ? "built-in" : described.get(program.modules.get(name));
      if (target !== undefined) importTargets.set(node, target);
    }
  }
  return new Map([...described].map(([module, description]) => [description, module as KnownModule]));
}
