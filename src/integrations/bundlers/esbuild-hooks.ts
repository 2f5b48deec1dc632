import { resolve } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { HostedProject } from "../hosted-project.js";
import { DEFINITION_QUERY, definitionPathOf } from "../requests.js";
import { baseFolderOf, pathsIn } from "./base-folder.js";
import { surveyEsbuild } from "./esbuild-survey.js";
import type { Productions } from "./production.js";

export function esbuildHooks(project: HostedProject, productions: Productions): UnpluginOptions["esbuild"] {
  return {
    onLoadFilter: /\.wren$|runtime/,
    setup(build): void {
      const { absWorkingDir = process.cwd(), entryPoints } = build.initialOptions;
      project.base = baseFolderOf(absWorkingDir, pathsIn(entryPoints));
      // Each rebuild loads every file again, so a watcher is served in the same way.
      build.onStart(() => {
        if (build.initialOptions.bundle)
          productions.start(build.initialOptions, (started) => surveyEsbuild(build, started));
      });
      build.onResolve({ filter: /\.wren\?/ }, ({ path: id }) => {
        const path = definitionPathOf(id);
        return path === undefined ? undefined : { path: resolve(path), suffix: `?${DEFINITION_QUERY}` };
      });
    },
  };
}
