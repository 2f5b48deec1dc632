// The loader and the plugins compile one file at a time, as their host asks for it. Each .wren file is
// two ES modules: its definition, which Wren imports link to, and a facade that runs it for JavaScript.
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.js";
import { type EmittedModule, emitFacade } from "../emit/es-module.js";
import { type SourceMap, sourceMapOf } from "../emit/source-map.js";
import { errorsOf } from "../program/diagnose.js";
import { EsProgram, type Specifiers } from "../program/es-program.js";
import { importedName, ModuleGraph } from "../program/graph.js";
import { checkProgram, type Target } from "../program/link-checks.js";
import type { RuntimePart } from "../program/module-names.js";
import { type LanguageOptions, languageOptionsOf } from "../program/options.js";
import type { Unit } from "../program/unit.js";
import type { Import } from "../syntax/ast.js";
import { compileWithCounters, withShadow } from "./coverage/covered-modules.js";
import type { CoverageTool } from "./coverage/shadow.js";
import { realPathOf } from "./disk.js";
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
  /** The kind of tool that is measuring coverage, if one is. */
  coverage?: CoverageTool | undefined;
}

export interface Loaded {
  code: string;
  map: SourceMap | null;
}

/** The modules that a file leads to. */
export interface Context {
  graph: ModuleGraph;
  files: SourceFiles;
  /** Missing if the file has errors. */
  program?: EsProgram;
}

export interface Compiled extends Context, Partial<Loaded>, Partial<Pick<EmittedModule, "tree">> {
  diagnostics: Diagnostic[];
  /** The files that the result depends on, or would if they existed. */
  watched: string[];
}

export function specifiersFor({ files, runtimePath, specifierOf }: Omit<Request, "path" | "isDefinition">): Specifiers {
  return {
    runtime: (part) => specifierOf(runtimePath(part)),
    module: ({ source }) => `${specifierOf(files.pathOf(source))}?${DEFINITION_QUERY}`,
    foreign: specifierOf,
  };
}

/** The files of a graph that must look for modules from its root, since that has a `wren_modules` or a host. */
export function pathsRootedAt(root: string, { graph, files }: Context): string[] {
  if (files.host === undefined && files.finder.wrenModulesAbove(root) === undefined) return [];
  const paths = [...graph.units.values()].map(({ source }) => files.pathOf(source));
  // Some hosts follow links before they ask for a file.
  return paths.flatMap((path) => [path, realPathOf(path)]);
}

export function loadedAs({ code, mappings }: EmittedModule, sourceUrl: string): Loaded {
  return { code, map: sourceMapOf(mappings, () => sourceUrl) };
}

const compilerFor = ({ coverage }: Request): typeof compileOrReuse => (coverage ? compileWithCounters : compileOrReuse);

export function emitWithin({ files, program }: Required<Context>, unit: Unit, request: Request): Loaded {
  const specifiers = specifiersFor({ ...request, files });
  const emitted = program.emit(unit, { specifiers, starts: !request.isDefinition, frames: request.runsInPlace });
  const covered = request.coverage && withShadow(emitted, unit, request.coverage, specifiers.runtime("index"));
  return loadedAs(covered ?? emitted, request.specifierOf(files.pathOf(unit.source)));
}

export function compileSingleModule(request: Request, options: IntegrationOptions): Compiled {
  const { path, isDefinition, files, runsInPlace } = request;
  const { target = "node" } = options;
  const language = languageOptionsOf(options);
  const own = files.readAt(path);
  const graph = new ModuleGraph([isDefinition ? own : files.wrap(own)], files.read, language, compilerFor(request));
  const unit = graph.entries[0] as Unit;
  // The facade answers for the whole program, since only it knows which imports are always reached.
  const diagnostics = isDefinition ? errorsOf(unit, graph) : checkProgram(graph, target);
  const result = { diagnostics, watched: [...files.consulted], graph, files };
  if (hasErrors(diagnostics)) return result;

  const program = new EsProgram(graph, { ...language, target, isApart: true });
  // A host's wrapper belongs to this one entry, so it stands in for the facade.
  if (isDefinition || graph.wrapped.has(unit)) {
    return { ...result, program, ...emitWithin({ graph, files, program }, unit, request) };
  }
  const specifiers = specifiersFor(request);
  const facade = emitFacade(program.entryPlan(unit, runsInPlace), specifiers.runtime("index"), specifiers.module(unit));
  const covered = request.coverage && withShadow(facade, unit, request.coverage);
  // With no map of its own, a bundler would take the facade for the text of the .wren file.
  return { ...result, program, tree: facade.tree, ...loadedAs(covered ?? facade, path) };
}

/**
 * Compiles a definition within the graph of an earlier request, so that a project's is built once and not for each
 * file. Only the file and its own imports are read again, and nothing is given if they have changed.
 */
export function compileWithin(
  known: Required<Context>,
  request: Request,
  options: IntegrationOptions,
): Compiled | undefined {
  const { files } = request;
  const found = files.readAt(request.path);
  const earlier = known.graph.units.get(found.source.module);
  const imports = earlier?.symbols?.imports ?? [];
  const names = imports.map((node) => importedName(node, found.source.module));
  const fresh = compilerFor(request)(found, languageOptionsOf(options));
  if (earlier?.symbols === undefined || fresh.symbols !== earlier.symbols) return undefined;

  const isUnchanged = (name: string, index: number): boolean =>
    importedName(imports[index] as Import, found.source.module) === name &&
    files.read(name)?.source.bytes === known.graph.units.get(name)?.source.bytes;
  if (!names.every(isUnchanged)) return undefined;
  const diagnostics = errorsOf(earlier, known.graph);
  return { ...known, ...emitWithin(known, earlier, request), diagnostics, watched: [...files.consulted] };
}
