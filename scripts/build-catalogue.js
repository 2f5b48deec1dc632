// The runtime in one scope, with what each part of it provides and needs, for the linker in src/link/.
import { readFileSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { build } from "esbuild";
import { sharedNames } from "./shared-names.js";

const { sideEffects } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const SIDE_EFFECTS = sideEffects.map((glob) => new RegExp(`^${glob.replaceAll(".", "\\.").replace(/\*+/g, ".*")}$`));

/** It loads the compiler from dist/, which must be there. */
export async function buildCatalogue() {
  const { catalogueOf } = await import("../dist/src/link/catalogue/catalogue.js");
  const { CATALOGUE_PATH } = await import("../dist/src/integrations/linked-runtime.js");
  const { BUILT_IN_MODULES, runtimeFileOf } = await import("../dist/src/program/module-names.js");
  const lines = BUILT_IN_MODULES.map((name) => `export { $module as ${name} } from "./${runtimeFileOf(name)}";`);
  const { outputFiles } = await build({
    stdin: { contents: ['export * from "./index.js";', ...lines].join("\n"), resolveDir: "dist/runtime" },
    outfile: "runtime.js",
    bundle: true,
    format: "esm",
    target: "es2022",
    sourcemap: "external",
    sourcesContent: false,
    write: false,
    logLevel: "warning",
  });
  const [map, code] = [".map", ".js"].map((end) => outputFiles.find(({ path }) => path.endsWith(end)).text);
  const sourceMap = new SourceMap(JSON.parse(map));
  const catalogue = await catalogueOf({
    code,
    fileAt: (line) => sourceMap.findEntry(line - 1, Infinity).originalSource ?? "esbuild's helpers",
    hasSideEffects: (file) => SIDE_EFFECTS.some((pattern) => pattern.test(file)),
    isCompiler: (file) => !file.includes("runtime/"),
    sharedNames: sharedNames(code),
    evaluate: async (text) =>
      (await import(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`)).default,
  });
  writeFileSync(CATALOGUE_PATH, JSON.stringify(catalogue));
}
