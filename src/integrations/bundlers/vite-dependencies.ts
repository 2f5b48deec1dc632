// Vite's dev server prebundles dependencies without plugins, and converts CommonJS only there.
import { relative } from "node:path";
import type { Rolldown } from "vite";
import { isInside, isInstalled, toSlashes } from "../disk.js";
import { PACKED_RUNTIME } from "../installation.js";
import { DEFINITION_QUERY } from "../requests.js";

/** Leaves a dependency's `.wren` files for the dev server to load. */
export const SKIP_WHEN_PREBUNDLING: Rolldown.Plugin = {
  name: "wren2js:prebundling",
  async resolveId(id, importer) {
    const found = importer !== undefined && id.endsWith(".wren") ? await this.resolve(id, importer) : null;
    return found && { id: toSlashes(found.id), external: "absolute" };
  },
};

/** Vite takes all that a dependency imports for prebundled with it. What its Wren imports is not, so it is added. */
export async function prebundledIdOf(
  id: string,
  importer: string | undefined,
  context: Rolldown.PluginContext,
): Promise<string | undefined> {
  if (!importer?.includes(`?${DEFINITION_QUERY}`) || !isInstalled(importer)) return undefined;
  const { environment } = context;
  const optimizer = environment?.mode === "dev" ? environment.depsOptimizer : undefined;
  if (optimizer === undefined || optimizer.options.noDiscovery) return undefined;

  const found = await context.resolve(id, importer);
  const path = found?.id.replace(/\?v=\w+$/, "") ?? "";
  if (!/\.[cm]?[jt]s$/.test(path) || isInside(PACKED_RUNTIME, path) || optimizer.isOptimizedDepFile(path))
    return undefined;
  const inPackage = path.split("/node_modules/").at(-1) ?? "";
  if (optimizer.options.exclude?.some((name) => inPackage.startsWith(`${name}/`))) return undefined;
  const name = toSlashes(relative(environment.config.root, path)).replace(/^.*?node_modules\/\.?/, "");
  return optimizer.getOptimizedDepId(optimizer.registerMissingImport(name, path));
}
