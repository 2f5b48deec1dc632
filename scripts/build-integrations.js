// The Node loader's hooks in few files, since Node spends most of a small program's time loading modules.
import { build } from "esbuild";

const COMMON = {
  format: "esm",
  bundle: true,
  platform: "node",
  target: "es2023",
  logLevel: "warning",
  charset: "ascii",
};
/** Three levels into the package, as `installation.ts` expects of its own URL. */
const OWN_URL = "../src/integrations/installation.js";

export function buildIntegrations() {
  return Promise.all([
    build({
      ...COMMON,
      entryPoints: ["src/integrations/register.ts", "src/integrations/loader.ts"],
      outdir: "dist/src/integrations",
    }),
    build({
      ...COMMON,
      outdir: "dist/loader",
      define: { "import.meta.url": "metaUrl" },
      entryPoints: ["src/integrations/node/wren-hooks.ts", "src/integrations/node/typescript-hooks.ts"],
      banner: { js: `const metaUrl = new URL("${OWN_URL}", import.meta.url).href;` },
    }),
  ]);
}
