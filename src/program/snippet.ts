import type { WrenFn } from "../../runtime/core/fn.js";
import type { WrenModule } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { SourceText } from "../diagnostics/source-text.js";
import { emitScript } from "../emit/script.js";
import { evaluateScript } from "./evaluate.js";
import { ModuleGraph } from "./graph.js";
import type { LanguageOptions } from "./options.js";
import { Program } from "./program.js";
import type { Unit } from "./unit.js";

export interface SnippetOptions extends LanguageOptions {
  isExpression?: boolean;
  allowsRedefinition?: boolean;
}

export interface Snippet {
  /** Missing if there are errors. */
  fn: WrenFn | undefined;
  diagnostics: Diagnostic[];
}

/** Compiles code into a function that runs in a module that already exists, for `Meta` and the REPL. */
export function evaluateSnippet(bytes: string, module: WrenModule, realm: Realm, options: SnippetOptions): Snippet {
  const source = new SourceText(module.name, "<evaluated>", bytes);
  const existingNames = new Set(Object.keys(module.variables));
  const graph = new ModuleGraph([{ source }], () => undefined, { ...options, existingNames });
  const unit = graph.entries[0] as Unit;
  const { diagnostics } = unit.reporter;
  if (unit.symbols === undefined) return { fn: undefined, diagnostics };

  for (const name of unit.symbols.moduleVariables.keys()) {
    if (!existingNames.has(name)) module.variables[name] = undefined;
  }
  const program = new Program(graph, {}, { ...options, linkKind: () => "by name", exports: "none", isEvaluated: true });
  const makeFn = evaluateScript(emitScript(program.lower(unit), source), realm) as (module: WrenModule) => unknown;
  return { fn: makeFn(module) as WrenFn, diagnostics };
}
