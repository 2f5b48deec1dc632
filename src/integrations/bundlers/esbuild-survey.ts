// Finds the .wren files in a build by esbuild, which does not show its graph until it has finished. So the build is
// run once more inside itself, with nothing written, and with the outer one to resolve its imports.
import { dirname } from "node:path";
import type { Plugin, PluginBuild } from "esbuild";
import { runtimePath } from "../installation.js";
import { parseWrenId } from "../requests.js";
import { type Dependency, isRuntimeFile, type Production } from "./production.js";

/** Starts the import that stands for one of Wren's, by its number. */
const DEPENDENCY = "wren2js-dependency:";

function scanner(outer: PluginBuild, production: Production): Plugin {
  const dependencies: Dependency[] = [];
  const setup = (inner: PluginBuild): void => {
    inner.onResolve({ filter: new RegExp(`^${DEPENDENCY}`) }, ({ path, kind }) => {
      const { specifier, importer } = dependencies[Number(path.slice(DEPENDENCY.length))] as Dependency;
      return outer.resolve(specifier, { importer, resolveDir: dirname(importer), namespace: "file", kind });
    });
    if (outer.initialOptions.plugins?.length !== 1) {
      inner.onResolve({ filter: /^/ }, ({ path, ...request }) => outer.resolve(path, request));
    }
    inner.onLoad({ filter: /\.wren$|runtime/ }, ({ path, suffix }) => {
      if (isRuntimeFile(path)) return { errors: [{ text: "JavaScript imports the runtime." }] };
      if (parseWrenId(path + suffix)?.isDefinition !== false) return undefined;
      const numbers = production.dependenciesOf(path).map((dependency) => dependencies.push(dependency) - 1);
      // CommonJS has any export that is asked of it.
      return { contents: `module.exports = [${numbers.map((number) => `import("${DEPENDENCY}${number}")`)}];` };
    });
  };
  return { name: "wren2js:survey", setup };
}

export async function surveyEsbuild(outer: PluginBuild, production: Production): Promise<boolean> {
  const { initialOptions, esbuild } = outer;
  const runtime = await outer.resolve(runtimePath("index"), { kind: "import-statement", resolveDir: process.cwd() });
  if (runtime.external) return false;
  const plugins = [scanner(outer, production)];
  // It also fails at a file that only another plugin can load.
  return esbuild.build({ ...initialOptions, plugins, write: false, logLevel: "silent" }).then(
    () => true,
    () => false,
  );
}
