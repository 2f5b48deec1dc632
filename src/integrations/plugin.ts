import { existsSync, writeFileSync } from "node:fs";
import { createUnplugin, type UnpluginBuildContext, type UnpluginContext, type UnpluginInstance } from "unplugin";
import type { Plugin, Rolldown } from "vite";
import { ModuleGraph } from "../program/graph.js";
import { languageOptionsOf } from "../program/options.js";
import { esbuildHooks } from "./bundlers/esbuild-hooks.js";
import { messageFor, onlyForNode } from "./bundlers/messages.js";
import { rollupHooks } from "./bundlers/rollup-hooks.js";
import { viteHooks, viteSettingsFor } from "./bundlers/vite-hooks.js";
import { asWorkerScript } from "./bundlers/vite-workers.js";
import { webpackHooks } from "./bundlers/webpack-hooks.js";
import { declarationFileFor } from "./declaration-file.js";
import { isInstalled, toSlashes } from "./disk.js";
import { HostedProject } from "./hosted-project.js";
import { packedRuntimePath, runtimePath } from "./installation.js";
import { checkOptions, type PluginOptions } from "./options.js";
import { DEFINITION_QUERY } from "./requests.js";
import type { Compiled } from "./single-module.js";
import { ForeignTypeScript, stripTypes } from "./typescript.js";

type Context = UnpluginBuildContext & UnpluginContext;

const WREN_ID = /^(.*\.wren)(?:\?(.*))?$/s;
/** Vite's ways to import a file as something other than its code. */
const ASSET_QUERY = /\.wren\?(.*&)?(raw|url|inline|worker|sharedworker)\b/;

function writeDeclarations(path: string, project: HostedProject, options: PluginOptions, context: Context): void {
  const files = project.filesFor(path);
  const graph = new ModuleGraph([files.wrap(files.readAt(path))], files.read, languageOptionsOf(options));
  for (const file of graph.entries.map((entry) => declarationFileFor(path, entry, graph))) {
    if (file.refusal !== undefined) context.warn(`Could not write "${file.path}": ${file.refusal}.`);
    else if (!file.isCurrent) writeFileSync(file.path, file.text);
  }
}

export const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options = {}, { framework }) => {
    checkOptions(options);
    const project = new HostedProject(options.host);
    const typeScript = new ForeignTypeScript();
    const lacksTypeScript = framework === "rollup" || framework === "webpack";

    function loadWren(id: string, context: Context): { code: string; map: Compiled["map"] | null } {
      const [, path = id, query = ""] = WREN_ID.exec(id) ?? [];
      const isDefinition = query.includes(DEFINITION_QUERY);
      const vite = framework === "vite" ? viteSettingsFor(id, context as unknown as Rolldown.PluginContext) : undefined;
      const request = {
        path,
        isDefinition,
        specifierOf: toSlashes,
        runtimePath: vite?.isServed ? packedRuntimePath : runtimePath,
        runsInPlace: false,
      };
      const wanted = options.target ?? vite?.target;
      const target = wanted === "browser" ? wanted : "node";
      const {
        code = "",
        map = null,
        diagnostics,
        watched,
        nodeModules,
      } = project.compile(request, { ...options, target });
      if (wanted === "unknown" && !isDefinition) for (const name of nodeModules) context.warn(onlyForNode(name));
      // Vite's dev server takes a watched file for an import, which must exist.
      for (const file of watched) if (!vite || existsSync(file)) context.addWatchFile(file);
      const messages = (kind: string) =>
        messageFor(
          diagnostics.filter(({ severity }) => severity === kind),
          vite?.isServed,
        );
      for (const warning of messages("warning")) context.warn(warning);
      for (const error of messages("error")) context.error(error);
      if (options.dts && code && !isDefinition && !isInstalled(path))
        writeDeclarations(path, project, options, context);
      return { code: vite?.isWorkerScript ? asWorkerScript(code) : code, map };
    }

    return {
      name: "wren2js",
      enforce: "pre",
      esbuild: esbuildHooks(project),
      rollup: rollupHooks(project, typeScript),
      vite: viteHooks(project, () => plugin.vite(options) as Plugin),
      webpack: webpackHooks(project, typeScript),
      loadInclude: (id) => WREN_ID.test(id) || (lacksTypeScript && typeScript.has(id)),
      load: {
        filter: { id: { include: [WREN_ID, /\.m?ts$/], exclude: ASSET_QUERY } },
        handler(id) {
          if (WREN_ID.test(id)) return loadWren(id, this);
          this.addWatchFile(id);
          return stripTypes(id);
        },
      },
    };
  },
);
