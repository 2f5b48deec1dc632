import { type Diagnostic, TooManyErrors } from "../diagnostics/diagnostic.js";
import { SourceText } from "../diagnostics/source-text.js";
import type { ModuleGraph } from "../program/graph.js";
import { Program } from "../program/program.js";
import { SUMMARIES } from "../program/summaries.js";
import { compileUnit, type Unit } from "../program/unit.js";
import type { Import } from "../syntax/ast.js";
import { checkCoreNames, checkLibraryUse, checkSignatures } from "./checks.js";
import { Hierarchy, type WrittenModule } from "./hierarchy.js";
import { Initializers } from "./initializers.js";
import { refusals } from "./messages.js";
import { plainTextOf } from "./module.js";

export interface PlainProgram {
  /** The bytes of each module that differs from its source. */
  changed: Map<Unit, string>;
  errors: Diagnostic[];
}

/** Wren 0.4 has limits of its own, such as on local variables. */
function checkAccepted({ reporter }: WrittenModule, text: string): void {
  const { source } = reporter;
  const unit = compileUnit({ source: new SourceText(source.module, source.file, text) }, { extensions: false });
  const [first] = unit.reporter.diagnostics;
  if (first === undefined) return;
  const start = source.bytes.split("\n", first.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
  const place = Math.min(start, source.bytes.length);
  reporter.error({ start: place, end: place }, refusals.plainRejected(first.message), { at: null });
}

/** Modules with errors are left as they are, since a program may probe for one. */
export function toPlainWren(
  graph: ModuleGraph,
  pathFor: (node: Import, importer: Unit) => string | undefined,
): PlainProgram {
  const hierarchy = new Hierarchy(graph);
  const initializers = new Initializers(hierarchy);
  const assertMode = graph.options.assert ?? "on";
  const program = new Program(graph, SUMMARIES, { linkKind: () => "linked", mode: { kind: "whole", exports: "all" } });
  const changed = new Map<Unit, string>();
  for (const [unit, module] of hierarchy.modules) {
    try {
      checkLibraryUse(module, graph, hierarchy, program.factsFor(unit));
      for (const owner of module.classes) checkSignatures(hierarchy, owner);
      const text = plainTextOf(module, { hierarchy, initializers, assertMode, pathFor: (node) => pathFor(node, unit) });
      if (text === unit.source.bytes) continue;
      checkCoreNames(module, text);
      if (module.reporter.errorCount === 0) checkAccepted(module, text);
      changed.set(unit, text);
    } catch (thrown) {
      if (!(thrown instanceof TooManyErrors)) throw thrown;
    }
  }
  return { changed, errors: [...hierarchy.modules.values()].flatMap(({ reporter }) => reporter.diagnostics) };
}
