import { writeFileSync } from "node:fs";
import { createUnplugin, type UnpluginBuildContext, type UnpluginContext, type UnpluginInstance } from "unplugin";
import type { Plugin, Rolldown } from "vite";
import { needsNode } from "../program/module-names.js";
import { esbuildHooks } from "./bundlers/esbuild-hooks.js";
import { messageFor, onlyForNode } from "./bundlers/messages.js";
import { isRuntimeFile, Productions } from "./bundlers/production.js";
import { rollupHooks } from "./bundlers/rollup-hooks.js";
import { buildKeyOf } from "./bundlers/rollup-survey.js";
import { type ViteSettings, viteHooks, viteSettingsFor, watchedByVite } from "./bundlers/vite-hooks.js";
import { asWorkerScript } from "./bundlers/vite-workers.js";
import { webpackHooks } from "./bundlers/webpack-hooks.js";
import { declarationFileFor } from "./declaration-file.js";
import { isInstalled, toSlashes } from "./disk.js";
import { HostedProject } from "./hosted-project.js";
import { packedRuntimePath, runtimePath } from "./installation.js";
import { checkOptions, type PluginOptions } from "./options.js";
import { parseWrenId, WREN_ID, type WrenId } from "./requests.js";
import type { Compiled, Loaded } from "./single-module.js";
import { ForeignTypeScript, stripTypes } from "./typescript.js";

type Context = UnpluginBuildContext & UnpluginContext;

const RUNTIME_ID = /[\\/]dist[\\/]runtime[\\/].*\.js$/;

const asRolldown = (context: Context) => context as unknown as Rolldown.PluginContext;

function keyOfBuild(context: Context): object | undefined {
  const native = context.getNativeBuildContext?.();
  if (native?.framework === "esbuild") return native.build.initialOptions;
  return native?.framework === "webpack" ? native.compilation : buildKeyOf(asRolldown(context));
}

/** webpack may be told to take a file as it is, by a rule or by `new URL`. */
function isAsset(context: Context): boolean {
  const native = context.getNativeBuildContext?.();
  return native?.framework === "webpack" && native.loaderContext?._module?.type.startsWith("asset") === true;
}

function writeDeclarations(path: string, { graph }: Compiled, context: Context): void {
  for (const file of graph.entries.map((entry) => declarationFileFor(path, entry, graph))) {
    if (file.refusal !== undefined) context.warn(`Could not write "${file.path}": ${file.refusal}.`);
    else if (!file.isCurrent) writeFileSync(file.path, file.text);
  }
}

function report({ diagnostics }: Compiled, context: Context, vite: ViteSettings | undefined): void {
  const messages = (kind: string) =>
    messageFor(
      diagnostics.filter(({ severity }) => severity === kind),
      vite?.isServed,
    );
  for (const warning of messages("warning")) context.warn(warning);
  for (const error of messages("error")) context.error(error);
}

export const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options = {}, { framework }) => {
    checkOptions(options);
    const project = new HostedProject(options.host);
    const productions = new Productions(project, options);
    const typeScript = new ForeignTypeScript();
    const lacksTypeScript = framework === "rollup" || framework === "webpack";

    async function loadWren(id: string, { path, isDefinition }: WrenId, context: Context): Promise<Loaded> {
      const production = productions.of(keyOfBuild(context));
      const definition = isDefinition ? await production?.load(path, true) : undefined;
      if (definition !== undefined) return definition;

      const vite = framework === "vite" ? viteSettingsFor(id, asRolldown(context)) : undefined;
      const wanted = options.target ?? vite?.target;
      const runtime = vite?.isServed ? packedRuntimePath : runtimePath;
      const request = { path, isDefinition, specifierOf: toSlashes, runtimePath: runtime, runsInPlace: false };
      const compiled =
        (isDefinition ? undefined : production?.entry(path)) ??
        project.compile(request, { ...options, target: wanted === "browser" ? wanted : "node" });
      const { graph } = compiled;
      if (wanted === "unknown" && !isDefinition) {
        for (const name of [...graph.builtIns].filter(needsNode)) context.warn(onlyForNode(name));
      }
      const watched = vite ? watchedByVite(compiled.watched, vite, project) : compiled.watched;
      for (const file of watched) context.addWatchFile(file);
      report(compiled, context, vite);
      if (options.dts && compiled.code && !isDefinition && !isInstalled(path))
        writeDeclarations(path, compiled, context);

      const wrapper = !isDefinition && graph.wrapped.size > 0 ? await production?.load(path, false) : undefined;
      const { code = "", map = null } = wrapper ?? compiled;
      return { code: vite?.isWorkerScript ? asWorkerScript(code) : code, map };
    }

    return {
      name: "wren2js",
      enforce: "pre",
      esbuild: esbuildHooks(project, productions),
      rollup: rollupHooks(project, productions, typeScript),
      vite: viteHooks(project, productions, () => plugin.vite(options) as Plugin),
      webpack: webpackHooks(project, productions, typeScript),
      loadInclude: (id) => WREN_ID.test(id) || isRuntimeFile(id) || (lacksTypeScript && typeScript.has(id)),
      load: {
        filter: { id: [WREN_ID, RUNTIME_ID, /\.m?ts$/] },
        handler(id) {
          const wren = parseWrenId(id);
          if (WREN_ID.test(id)) return wren && !isAsset(this) ? loadWren(id, wren, this) : undefined;
          if (isRuntimeFile(id)) return productions.of(keyOfBuild(this))?.load(id, false);
          this.addWatchFile(id);
          return stripTypes(id);
        },
      },
    };
  },
);
