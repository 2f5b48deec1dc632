import type { LoadFnOutput } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { WrenCompileError } from "../../api/compile-error.js";
import { HostedProject } from "../hosted-project.js";
import { packedRuntimePath } from "../installation.js";
import type { LoaderOptions } from "../options.js";
import { DEFINITION_QUERY } from "../requests.js";
import { moduleFrom } from "./module-source.js";

let project: HostedProject | undefined;

export function loadWren(url: URL, options: LoaderOptions): LoadFnOutput {
  const request = {
    path: fileURLToPath(url),
    isDefinition: url.searchParams.has(DEFINITION_QUERY),
    specifierOf: (path: string): string => pathToFileURL(path).href,
    runtimePath: packedRuntimePath,
    runsInPlace: true,
  };
  project ??= new HostedProject(options.host);
  const { code, map, diagnostics } = project.compile(request, options);
  if (code === undefined) throw new WrenCompileError(diagnostics);
  return moduleFrom(code, map ? JSON.stringify(map) : undefined);
}

export function warmUp(path: string): void {
  for (const query of ["", `?${DEFINITION_QUERY}`]) loadWren(new URL(query, pathToFileURL(path)), {});
}
