// webpack builds every module first. Those of Wren and the runtime are then built again, as one program.
import { promisify } from "node:util";
import type { Compilation, Module, NormalModule } from "webpack";
import { runtimePath } from "../installation.js";
import { parseWrenId, type WrenId } from "../requests.js";
import { isRuntimeFile, type Productions } from "./production.js";

/** An import that has names gets a dependency of another type for each use of one. */
const BARE_IMPORT = "harmony side effect evaluation";

const idOf = (module: Module | null): string =>
  module?.type.startsWith("asset") ? "" : ((module as NormalModule | null)?.resource?.replaceAll("\0", "") ?? "");

export async function rebuildTogether(compilation: Compilation, productions: Productions): Promise<void> {
  const isOwn = (module: Module | null): boolean =>
    isRuntimeFile(idOf(module)) || parseWrenId(idOf(module)) !== undefined;
  const own = [...compilation.modules].filter(isOwn);
  const runtime = own.filter((module) => isRuntimeFile(idOf(module)));
  const importersOf = (module: Module) => [...compilation.moduleGraph.getIncomingConnections(module)];
  const isShared = runtime.flatMap(importersOf).some(({ originModule }) => !isOwn(originModule));
  if (isShared || !runtime.map(idOf).includes(runtimePath("index"))) return;

  const production = productions.start(compilation, async (started) => {
    const entries = own.filter((module) => parseWrenId(idOf(module))?.isDefinition === false);
    for (const entry of entries) started.entry((parseWrenId(idOf(entry)) as WrenId).path);
    return { usesExports: entries.flatMap(importersOf).some(({ dependency }) => dependency?.type !== BARE_IMPORT) };
  });
  if (production === undefined) return;
  const rebuild = promisify(compilation.rebuildModule.bind(compilation));
  for (const module of own) {
    const { path, isDefinition } = parseWrenId(idOf(module)) ?? { path: idOf(module), isDefinition: false };
    if ((await production.load(path, isDefinition)) === undefined) continue;
    await rebuild(module);
    // It now depends on every other file of the build.
    if (module.buildInfo) module.buildInfo.cacheable = false;
  }
}
