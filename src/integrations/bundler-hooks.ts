// What each bundler needs besides the plugin's `load`.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { UnpluginOptions } from "unplugin";
import { PACKAGE_FOLDER } from "./installation.js";
import { DEFINITION_QUERY } from "./single-module.js";
import { toSlashes } from "./source-files.js";

const SUFFIX = `?${DEFINITION_QUERY}`;
const OWN_CODE = join(PACKAGE_FOLDER, "dist");

/** The file whose definition an id names. A bundler would cut the path short at a `#` or an earlier `?`. */
function definitionPathOf(id: string): string | undefined {
  const path = id.slice(0, -SUFFIX.length);
  return id.endsWith(SUFFIX) && existsSync(path) ? path : undefined;
}

/** Vite prebundles dependencies without plugins. This leaves their `.wren` files for the dev server to load. */
const SKIP_WHEN_PREBUNDLING = {
  name: "wren2js:prebundling",
  resolveId(id: string, importer: string | undefined): { id: string; external: "absolute" } | undefined {
    if (importer === undefined || !/^\..*\.wren$/.test(id)) return undefined;
    return { id: toSlashes(resolve(dirname(importer), id)), external: "absolute" };
  },
};

export const BUNDLER_HOOKS: Partial<UnpluginOptions> = {
  esbuild: {
    setup(build): void {
      build.onResolve({ filter: /\.wren\?/ }, ({ path: id }) => {
        const path = definitionPathOf(id);
        return path === undefined ? undefined : { path: resolve(path), suffix: SUFFIX };
      });
    },
  },

  rollup: {
    // Rollup resolves no package, not even those that the runtime imports.
    resolveId(id, importer): string | undefined {
      if (definitionPathOf(id) !== undefined) return id;
      const isDependency = importer?.startsWith(OWN_CODE) && !id.startsWith(".");
      return isDependency ? fileURLToPath(import.meta.resolve(id)) : undefined;
    },
    // Converting values and calling with them need one another, and a user can do nothing about that.
    onLog: (_, { code, ids }) => !(code === "CIRCULAR_DEPENDENCY" && ids?.every((id) => id.startsWith(OWN_CODE))),
  },

  vite: {
    resolveId: (id) => (definitionPathOf(id) === undefined ? undefined : id),
    config: () => ({ optimizeDeps: { rolldownOptions: { plugins: [SKIP_WHEN_PREBUNDLING] } } }),
  },
};
