import { resolve } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { HostedProject } from "../hosted-project.js";
import { DEFINITION_QUERY, definitionPathOf } from "../requests.js";
import { baseFolderOf, pathsIn } from "./base-folder.js";

export function esbuildHooks(project: HostedProject): UnpluginOptions["esbuild"] {
  return {
    onLoadFilter: /\.wren$/,
    setup(build): void {
      const { absWorkingDir = process.cwd(), entryPoints } = build.initialOptions;
      project.base = baseFolderOf(absWorkingDir, pathsIn(entryPoints));
      build.onResolve({ filter: /\.wren\?/ }, ({ path: id }) => {
        const path = definitionPathOf(id);
        return path === undefined ? undefined : { path: resolve(path), suffix: `?${DEFINITION_QUERY}` };
      });
    },
  };
}
