import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { UnpluginOptions } from "unplugin";
import type { Rolldown } from "vite";
import type { HostedProject } from "../hosted-project.js";
import { PACKAGE_FOLDER } from "../installation.js";
import { definitionPathOf } from "../requests.js";
import type { ForeignTypeScript } from "../typescript.js";
import { baseFolderOf, pathsIn } from "./base-folder.js";
import type { Productions } from "./production.js";
import { startProduction, withUnlimitedLoads } from "./rollup-survey.js";

const OWN_CODE = join(PACKAGE_FOLDER, "dist");

export function rollupHooks(
  project: HostedProject,
  productions: Productions,
  typeScript: ForeignTypeScript,
): UnpluginOptions["rollup"] {
  return {
    options: withUnlimitedLoads,
    buildStart({ input }): void {
      project.base = baseFolderOf(process.cwd(), pathsIn(input));
      startProduction(this as unknown as Rolldown.PluginContext, pathsIn(input), productions);
    },
    // Rollup resolves no package, not even those that the runtime imports.
    resolveId(id, importer = ""): string | undefined {
      if (definitionPathOf(id) !== undefined) return id;
      const isDependency = importer.startsWith(OWN_CODE) && !id.startsWith(".");
      return isDependency ? fileURLToPath(import.meta.resolve(id)) : typeScript.resolve(id, importer);
    },
    // Converting values and calling with them need one another, and a user can do nothing about that.
    onLog: (_, { code, ids }) => !(code === "CIRCULAR_DEPENDENCY" && ids?.every((id) => id.startsWith(OWN_CODE))),
  };
}
