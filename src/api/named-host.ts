import { importJs } from "../../runtime/host/import-js.js";
import type { SourceFiles } from "../integrations/source-files.js";
import type { ModuleGraph } from "../program/graph.js";

/** The files of a host that an option names. The code that reads them needs Node, so it is loaded only then. */
export function filesOfHost(host: string | undefined): SourceFiles | undefined {
  if (host === undefined) return undefined;
  const modules = globalThis.process?.getBuiltinModule?.("node:module");
  if (modules === undefined) throw new TypeError("'host' is read from disk, which needs Node.");
  const load = modules.createRequire(import.meta.url);
  const loaded: { SourceFiles: typeof SourceFiles } = load("../integrations/source-files.js");
  return new loaded.SourceFiles(".", { host });
}

/** The exports of the foreign files of a host's modules, by module. */
export async function loadHostCode({ units }: ModuleGraph): Promise<Map<string, object>> {
  const { pathToFileURL } = process.getBuiltinModule("node:url");
  const loaded = new Map<string, object>();
  for (const [name, { foreign }] of units) {
    if (foreign?.path !== undefined) loaded.set(name, await importJs(pathToFileURL(foreign.path).href, foreign.path));
  }
  return loaded;
}
