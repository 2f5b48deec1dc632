// Compiles the parts of the runtime that are written in Wren. The project's build calls it.
import { CORE_NAMES } from "../../runtime/core/names.js";
import { LibraryIndex, type LibraryMethod } from "../analyze/library-index.js";
import { summarize } from "../analyze/library-summary.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import { SourceText, toSourceBytes } from "../diagnostics/source-text.js";
import { emitEsModule } from "../emit/es-module.js";
import { ModuleGraph } from "./graph.js";
import { CORE_MODULES } from "./module-names.js";
import { Program } from "./program.js";
import type { Unit } from "./unit.js";

export function compileLibraryModule(name: string, text: string): { code: string; summary: LibraryMethod[] } {
  const isCore = CORE_MODULES.includes(name);
  const source = new SourceText(name, `${name}.wren`, toSourceBytes(text));
  // The core library declares some of the core names itself.
  const coreNames = CORE_NAMES.filter((coreName) => !(isCore && text.includes(`class ${coreName} `)));
  const graph = new ModuleGraph([{ source }], () => undefined, { coreNames });
  const unit = graph.entries[0] as Unit;
  if (unit.symbols === undefined) throw new Error(renderDiagnostics(unit.reporter.diagnostics));

  const program = new Program(graph, () => new LibraryIndex([], () => false), {
    linkKind: () => "linked",
    mode: { kind: "library" },
  });
  const { code } = emitEsModule(program.lower(unit), {
    runtimeSpecifier: isCore ? "../primitives.js" : "../index.js",
    specifierOf: (imported) => `../modules/${imported.slice("./".length)}.js`,
    isImported: true,
    frames: false,
  });
  return { code, summary: summarize(unit.symbols, program.factsFor(unit)) };
}
