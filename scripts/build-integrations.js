// The Node loader in few files, since Node spends most of a small program's time loading modules.
import { build } from "esbuild";

const COMMON = { bundle: true, platform: "node", target: "es2023", logLevel: "warning", charset: "ascii" };
/** Three levels into the package, as `installation.ts` expects of its own URL. */
const OWN_URL = "../src/integrations/installation.js";

export function buildIntegrations() {
  const inLoaderFolder = { ...COMMON, outdir: "dist/loader", define: { "import.meta.url": "metaUrl" } };
  return Promise.all([
    build({
      ...COMMON,
      entryPoints: ["src/integrations/register.ts", "src/integrations/loader.ts"],
      outdir: "dist/src/integrations",
      format: "esm",
    }),
    build({
      ...inLoaderFolder,
      entryPoints: ["src/integrations/node/wren-hooks.ts", "src/integrations/node/typescript-hooks.ts"],
      format: "esm",
      banner: { js: `const metaUrl = new URL("${OWN_URL}", import.meta.url).href;` },
    }),
    build({
      ...inLoaderFolder,
      entryPoints: ["src/integrations/node/compiler.ts"],
      format: "cjs",
      minify: true,
      outExtension: { ".js": ".cjs" },
      banner: {
        js: `"use strict"; const metaUrl = require("node:url").pathToFileURL(__dirname + "/${OWN_URL}").href;`,
      },
    }),
  ]);
}
