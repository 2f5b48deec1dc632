import type { UnpluginOptions } from "unplugin";
import type { HostedProject } from "../hosted-project.js";
import type { ForeignTypeScript } from "../typescript.js";
import { baseFolderOf, pathsIn } from "./base-folder.js";
import type { Productions } from "./production.js";
import { rebuildTogether } from "./webpack-production.js";

const ASSET_RULES = [
  { test: /\.wren$/, resourceQuery: /[?&]raw\b/, type: "asset/source" },
  { test: /\.wren$/, resourceQuery: /[?&]url\b/, type: "asset/resource" },
];
/** Other plugins add modules at the same hook. */
const LAST = Number.MAX_SAFE_INTEGER;

export function webpackHooks(
  project: HostedProject,
  productions: Productions,
  typeScript: ForeignTypeScript,
): UnpluginOptions["webpack"] {
  return (compiler) => {
    project.base = baseFolderOf(compiler.context, pathsIn(compiler.options.entry));
    // It goes after unplugin's rule, which makes every .wren file JavaScript, and before the user's.
    compiler.options.module.rules.splice(1, 0, ...ASSET_RULES);
    compiler.hooks.finishMake.tapPromise({ name: "wren2js", stage: LAST }, async (compilation) => {
      const isProduction = (compiler.options.mode ?? "production") === "production" && !compiler.watchMode;
      if (isProduction && compilation.compiler === compiler) await rebuildTogether(compilation, productions);
    });
    compiler.hooks.normalModuleFactory.tap("wren2js", ({ hooks }) => {
      hooks.beforeResolve.tap("wren2js", (asked) => {
        // In a request, webpack takes a bare `#` or `?` for the end of the path.
        const path = typeScript.resolve(asked.request, asked.contextInfo.issuer ?? "");
        if (path !== undefined) asked.request = path.replace(/[#?]/g, "\0$&");
      });
    });
  };
}
