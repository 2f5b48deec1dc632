// The loader and the plugins compile one file at a time, as their host asks for it. Each .wren file is
// two ES modules: its definition, which Wren imports link to, and a facade that runs it for JavaScript.
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.js";
import { emitFacade } from "../emit/es-module.js";
import { type SourceMap, sourceMapOf } from "../emit/source-map.js";
import { errorsOf } from "../program/diagnose.js";
import { EsProgram, type Specifiers } from "../program/es-program.js";
import { ModuleGraph } from "../program/graph.js";
import { checkProgram, type Target } from "../program/link-checks.js";
import { needsNode, type RuntimePart } from "../program/module-names.js";
import { type LanguageOptions, languageOptionsOf } from "../program/options.js";
import type { Unit } from "../program/unit.js";
import { DEFINITION_QUERY } from "./requests.js";
import type { SourceFiles } from "./source-files.js";
import { compileOrReuse } from "./unit-cache.js";

export interface IntegrationOptions extends LanguageOptions {
  /** With "browser", importing a module that needs Node is an error. Default: "node". */
  target?: Target;
}

export interface Request {
  path: string;
  isDefinition: boolean;
  /** Reads this file and all that it imports. Nothing has been read with it yet. */
  files: SourceFiles;
  runtimePath(part: RuntimePart): string;
  /** How the host names the file at an absolute path. */
  specifierOf(path: string): string;
  /** Whether the code will run as it is, at its own URL. A bundler moves it. */
  runsInPlace: boolean;
}

export interface Compiled {
  /** Missing if there are errors. */
  code?: string;
  map?: SourceMap;
  diagnostics: Diagnostic[];
  /** The files that the result depends on, or would if they existed. */
  watched: string[];
  /** The modules that need Node, among all that the file leads to. */
  nodeModules: string[];
}

export function compileSingleModule(request: Request, options: IntegrationOptions): Compiled {
  const { path, isDefinition, files, runtimePath, specifierOf, runsInPlace } = request;
  const { target = "node" } = options;
  const language = languageOptionsOf(options);
  const own = files.readAt(path);
  const graph = new ModuleGraph([isDefinition ? own : files.wrap(own)], files.read, language, compileOrReuse);
  const unit = graph.entries[0] as Unit;
  // The facade answers for the whole program, since only it knows which imports are always reached.
  const diagnostics = isDefinition ? errorsOf(unit, graph) : checkProgram(graph, target);
  const result = { diagnostics, watched: [...files.consulted], nodeModules: [...graph.builtIns].filter(needsNode) };
  if (hasErrors(diagnostics)) return result;

  const program = new EsProgram(graph, { ...language, target, isApart: true });
  const specifiers: Specifiers = {
    runtime: (part) => specifierOf(runtimePath(part)),
    module: ({ source }) => `${specifierOf(files.pathOf(source))}?${DEFINITION_QUERY}`,
    foreign: specifierOf,
  };
  // A host's wrapper belongs to this one entry, so it stands in for the facade.
  if (!isDefinition && !graph.wrapped.has(unit)) {
    const { code } = emitFacade(
      program.entryPlan(unit, runsInPlace),
      specifiers.runtime("index"),
      specifiers.module(unit),
    );
    // With no map of its own, a bundler would take the facade for the text of the .wren file.
    return { ...result, code, map: sourceMapOf([], () => path) };
  }
  const { code, mappings } = program.emit(unit, { specifiers, starts: !isDefinition, frames: runsInPlace });
  return { ...result, code, map: sourceMapOf(mappings, () => specifierOf(files.pathOf(unit.source))) };
}
