// Finds the .wren files in a build by esbuild, which does not show its graph until it has finished. So the build is
// run once more inside itself, with nothing written, and with the outer one to resolve its imports.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Plugin, PluginBuild } from "esbuild";
import { runtimePath } from "../installation.js";
import { parseWrenId } from "../requests.js";
import { specifiersInUse } from "./bindings.js";
import { type Dependency, type Findings, isRuntimeFile, type Production } from "./production.js";

/** Starts the import that stands for one of Wren's, by its number. */
const DEPENDENCY = "wren2js-dependency:";

function isOnlyRun(specifier: string, importer: string, { esbuild }: PluginBuild): boolean {
  const loader = /\.[cm]?ts$/.test(importer) ? "ts" : "tsx";
  try {
    const { code } = esbuild.transformSync(readFileSync(importer, "utf8"), { loader });
    return specifiersInUse(code)?.includes(specifier) === false;
  } catch {
    return false;
  }
}

function scanner(outer: PluginBuild, production: Production, findings: Findings): Plugin {
  const dependencies: Dependency[] = [];
  const resolved = new Set<string>();
  const { plugins, resolveExtensions } = outer.initialOptions;
  // Asking the outer build is slow, and a relative import of JavaScript needs it only for another plugin's sake.
  const filter = plugins?.length === 1 && resolveExtensions === undefined ? /\.wren|^[^.]/ : /^/;
  const setup = (inner: PluginBuild): void => {
    inner.onResolve({ filter }, async ({ path, ...request }) => {
      const dependency = path.startsWith(DEPENDENCY) ? dependencies[Number(path.slice(DEPENDENCY.length))] : undefined;
      const from = dependency && { importer: dependency.importer, resolveDir: dirname(dependency.importer) };
      const found = await outer.resolve(dependency?.specifier ?? path, { ...request, ...from });
      if (parseWrenId(found.path + found.suffix) === undefined) return found;
      resolved.add(found.path);
      const isBare = request.kind === "import-statement" && isOnlyRun(path, request.importer, outer);
      findings.usesExports ||= !isBare;
      return found;
    });
    inner.onLoad({ filter: /\.wren$|runtime/ }, ({ path, suffix }) => {
      if (isRuntimeFile(path)) return { errors: [{ text: "JavaScript imports the runtime." }] };
      if (parseWrenId(path + suffix)?.isDefinition !== false) return undefined;
      // A glob finds its files with no resolver.
      findings.usesExports ||= !resolved.has(path);
      const numbers = production.dependenciesOf(path).map((dependency) => dependencies.push(dependency) - 1);
      // CommonJS has any export that is asked of it.
      return { contents: `module.exports = [${numbers.map((number) => `import("${DEPENDENCY}${number}")`)}];` };
    });
  };
  return { name: "wren2js:survey", setup };
}

export async function surveyEsbuild(outer: PluginBuild, production: Production): Promise<Findings | undefined> {
  const { initialOptions, esbuild } = outer;
  const runtime = await outer.resolve(runtimePath("index"), { kind: "import-statement", resolveDir: process.cwd() });
  if (runtime.external) return undefined;
  const findings = { usesExports: false };
  const plugins = [scanner(outer, production, findings)];
  // It also fails at a file that only another plugin can load.
  return esbuild.build({ ...initialOptions, plugins, write: false, logLevel: "silent" }).then(
    () => findings,
    () => undefined,
  );
}
