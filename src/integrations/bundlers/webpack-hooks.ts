import type { UnpluginOptions } from "unplugin";
import type { HostedProject } from "../hosted-project.js";
import type { ForeignTypeScript } from "../typescript.js";
import { baseFolderOf, pathsIn } from "./base-folder.js";

export function webpackHooks(project: HostedProject, typeScript: ForeignTypeScript): UnpluginOptions["webpack"] {
  return (compiler) => {
    project.base = baseFolderOf(compiler.context, pathsIn(compiler.options.entry));
    compiler.hooks.normalModuleFactory.tap("wren2js", ({ hooks }) => {
      hooks.beforeResolve.tap("wren2js", (asked) => {
        // In a request, webpack takes a bare `#` or `?` for the end of the path.
        const path = typeScript.resolve(asked.request, asked.contextInfo.issuer ?? "");
        if (path !== undefined) asked.request = path.replace(/[#?]/g, "\0$&");
      });
    });
  };
}
