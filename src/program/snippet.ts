import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { type BareScript, emitScript } from "../emit/script.js";
import { HOLES } from "../lower/literals.js";
import { ModuleGraph } from "./graph.js";
import type { LanguageOptions } from "./options.js";
import { Program } from "./program.js";
import { SUMMARIES } from "./summaries.js";
import type { ModuleSource, Unit } from "./unit.js";

export interface SnippetOptions extends LanguageOptions {
  isExpression?: boolean;
  allowsRedefinition?: boolean;
}

export interface CompiledSnippet {
  /** Missing if there are errors. */
  script: BareScript | undefined;
  /** Whether the script holds none of the numbers and strings of its source. */
  isTemplate?: boolean | undefined;
  /** Those of the module that it uses or declares. */
  variables: string[];
  diagnostics: Diagnostic[];
}

/** Compiles code for a module that is already running, as `Meta` and the REPL need. */
export function compileSnippet(
  found: ModuleSource,
  existingNames: ReadonlySet<string>,
  options: SnippetOptions,
  hasHoles: boolean,
): CompiledSnippet {
  const graph = new ModuleGraph([found], () => undefined, Object.assign({ existingNames, hasHoles }, options));
  const unit = graph.entries[0] as Unit;
  const { diagnostics } = unit.reporter;
  if (unit.symbols === undefined) return { script: undefined, variables: [], diagnostics };

  const variables = [...unit.symbols.moduleVariables.keys()];
  const program = new Program(
    graph,
    SUMMARIES,
    Object.assign({}, options, {
      linkKind: () => "by name",
      mode: { kind: "evaluated" },
    } as const),
  );
  return { script: emitScript(program.lower(unit), HOLES), isTemplate: unit.isTemplate, variables, diagnostics };
}
