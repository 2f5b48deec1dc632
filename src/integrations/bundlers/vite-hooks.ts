import { resolve } from "node:path";
import type { Plugin, Rolldown } from "vite";
import { isInside, kindOf, toSlashes } from "../disk.js";
import type { HostedProject } from "../hosted-project.js";
import { DEFINITION_QUERY, definitionPathOf } from "../requests.js";
import { baseFolderOf, pathsIn } from "./base-folder.js";
import type { Productions } from "./production.js";
import { startProduction, withUnlimitedLoads } from "./rollup-survey.js";
import { aliasesOf } from "./vite-aliases.js";
import { prebundledIdOf, SKIP_WHEN_PREBUNDLING } from "./vite-dependencies.js";
import { packagesWithWren } from "./vite-externals.js";
import { warnOfMocks } from "./vite-mocks.js";
import { serveWorkers, WORKER_SCRIPT } from "./vite-workers.js";

interface VitestHooks {
  configureVitest(context: { vitest: { config: { coverage: { enabled: boolean } } } }): void;
}

/** `forWorker` makes the plugin again, since Vite builds each worker with plugins of its own. */
export function viteHooks(
  project: HostedProject,
  productions: Productions,
  forWorker: () => Plugin,
): Partial<Plugin> & VitestHooks {
  return {
    config: ({ root = ".", ssr }) => ({
      optimizeDeps: { rolldownOptions: { plugins: [SKIP_WHEN_PREBUNDLING] } },
      worker: { plugins: () => [forWorker()] },
      ssr: ssr?.noExternal === true ? {} : { noExternal: packagesWithWren(resolve(root)) },
    }),
    configResolved({ root, build, resolve: { alias } }): void {
      project.aliasesOf = (specifier) => aliasesOf(specifier, alias, root);
      const entries = pathsIn([build.lib ? build.lib.entry : [], build.ssr, build.rollupOptions?.input]);
      const isElsewhere = entries.some((path) => !isInside(root, resolve(root, path)));
      project.base = baseFolderOf(root, isElsewhere ? entries : []);
    },
    configureVitest({ vitest }): void {
      if (vitest.config.coverage.enabled) project.coverage = "syntax";
    },
    options: withUnlimitedLoads,
    buildStart({ input }): void {
      const { isServed, target } = viteSettingsFor("", this);
      if (!isServed) startProduction(this, pathsIn(input), productions, target === "browser" ? target : "node");
    },
    configureServer(server): void {
      server.middlewares.use(serveWorkers);
      // Vite is not given these as files to watch, and one may be outside its root.
      project.onEntry = (path) => void server.watcher.add(path);
      // A file that was missing is not in Vite's graph of modules.
      server.watcher.on("add", (path) => {
        if (!project.consulted.has(path) || server.moduleGraph.getModulesByFile(toSlashes(path))) return;
        server.moduleGraph.invalidateAll();
        server.ws.send({ type: "full-reload" });
      });
    },
    transform: warnOfMocks(project),
    resolveId(id, importer) {
      return definitionPathOf(id) === undefined ? prebundledIdOf(id, importer, this) : id;
    },
  };
}

export interface ViteSettings {
  isServed: boolean;
  isWorkerScript: boolean;
  /** A library may be for either, and only its author knows which. */
  target: "node" | "browser" | "unknown";
}

/** What Vite is loading a module for. Before Vite 6 there is no `environment` to tell. */
export function viteSettingsFor(id: string, context: Rolldown.PluginContext): ViteSettings {
  const config = context.environment?.config;
  // Vitest runs code for a simulated page in Node.
  const isForClient = config?.consumer === "client" && !config.plugins.some(({ name }) => name.startsWith("vitest"));
  return {
    isServed: config?.command === "serve",
    isWorkerScript: WORKER_SCRIPT.test(id) || (config?.isWorker === true && !!context.getModuleInfo(id)?.isEntry),
    target: !isForClient ? "node" : config.build.lib ? "unknown" : "browser",
  };
}

/**
 * Vite's dev server takes a watched file for an import, which must exist. And it reloads a page only for a change
 * that leads to a module which nothing imports, as the file in a script tag must therefore stay.
 */
export function watchedByVite(paths: string[], { isServed }: ViteSettings, { entries }: HostedProject): string[] {
  const idOf = (path: string): string =>
    isServed && entries.has(path) ? `${toSlashes(path)}?${DEFINITION_QUERY}` : path;
  return paths.filter((path) => kindOf(path) !== undefined).map(idOf);
}
