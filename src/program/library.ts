// Compiles the parts of the runtime that are written in Wren. The project's build calls it.
import { CORE_NAMES } from "../../runtime/core/names.js";
import { LibraryIndex, type LibraryMethod } from "../analyze/library-index.js";
import { summarize } from "../analyze/library-summary.js";
import type { ModuleSymbols } from "../analyze/symbols.js";
import { renderDiagnostics } from "../diagnostics/render.js";
import { SourceText, toSourceBytes } from "../diagnostics/source-text.js";
import { emitEsModule } from "../emit/es-module.js";
import { mangle } from "../syntax/mangle.js";
import { ModuleGraph } from "./graph.js";
import { CORE_MODULES } from "./module-names.js";
import { Program } from "./program.js";
import type { Unit } from "./unit.js";

interface LibraryModule {
  code: string;
  summary: LibraryMethod[];
  /** The methods that have loops. */
  looping: [className: string, isStatic: boolean, mangled: string][];
}

function loopingMethodsOf({ classes }: ModuleSymbols, { bytes }: SourceText): LibraryModule["looping"] {
  return [...classes.values()].flatMap(({ name, node }) =>
    node.methods
      .filter(({ start, end }) => /\b(for|while) \(/.test(bytes.slice(start, end)))
      .map(({ isStatic, signature }): LibraryModule["looping"][number] => [name, isStatic, mangle(signature)]),
  );
}

/** With `checksTime`, it makes the copy that a VM with a limit on time uses. */
export function compileLibraryModule(name: string, text: string, checksTime = false): LibraryModule {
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
    checksTime,
  });
  const { code } = emitEsModule(program.lower(unit), {
    runtimeSpecifier: checksTime ? "../limits/index.js" : isCore ? "../primitives.js" : "../index.js",
    specifierOf: (imported) => `../modules/${imported.slice("./".length)}.js`,
    isImported: true,
    frames: false,
  });
  const summary = summarize(unit.symbols, program.factsFor(unit));
  return { code, summary, looping: loopingMethodsOf(unit.symbols, source) };
}
