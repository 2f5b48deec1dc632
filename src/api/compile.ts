import { advisor } from "#advisor";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic.js";
import { pathToUrl, type SourceMap } from "../emit/source-map.js";
import { EsProgram } from "../program/es-program.js";
import type { Target } from "../program/link-checks.js";
import { runtimeFileOf } from "../program/module-names.js";
import { languageOptionsOf } from "../program/options.js";
import { type OutputFile, OutputFolder } from "../program/output-folder.js";
import { baseNameOf } from "../program/paths.js";
import { HostSources, type Source, type SourceOptions } from "./sources.js";

export interface CompileOptions extends SourceOptions {
  /** With "browser", importing a module that needs Node is an error. Default: "node". */
  target?: Target;
  /** The folder that the output imports the runtime from. Default: `wren2js/runtime`. */
  runtime?: string;
}

export interface CompileResult {
  /** The ES module for the main source. It is missing if there are errors. */
  code?: string;
  map?: SourceMap;
  /** That module, and then one for each module that it imports. */
  files: OutputFile[];
  diagnostics: Diagnostic[];
}

/** Compiles a program to ES modules. It never throws for a bad program. */
export function compile(source: Source, options: CompileOptions = {}): CompileResult {
  const { target = "node", runtime = "wren2js/runtime" } = options;
  const graph = new HostSources(options).graphOf(source);
  const diagnostics = advisor().checkProgram(graph, target);
  if (hasErrors(diagnostics)) return { files: [], diagnostics };

  const files = new OutputFolder(new EsProgram(graph, { ...languageOptionsOf(options), target, sharesRealm: true }), {
    locate: (unit) => unit.source.file,
    sourceUrl: (unit) => pathToUrl(baseNameOf(unit.source.file)),
    runtimeSpecifier: (part) => `${runtime}/${runtimeFileOf(part)}`,
    foreignSpecifier: (path) => path,
  }).emit();

  return { code: files[0]?.code, map: files[0]?.map, files, diagnostics };
}
