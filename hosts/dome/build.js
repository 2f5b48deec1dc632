// Builds the command, and the JavaScript that a game imports. wren2js could take that as TypeScript, but starts slower.
import { readdirSync, rmSync } from "node:fs";
import { relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

const COMMON = {
  absWorkingDir: process.cwd(),
  bundle: true,
  format: "esm",
  target: "es2023",
  platform: "neutral",
  packages: "external",
};

const foreignFiles = ["modules", "private"].flatMap((folder) =>
  readdirSync(folder).flatMap((name) => (name.endsWith(".foreign.ts") ? `${folder}/${name}` : [])),
);

/** Of the engine, only this file needs the platform, which in turn needs the engine. */
const NEEDS_PLATFORM = "game-files";
const engineFiles = readdirSync("engine", { recursive: true }).filter(
  (path) => path.endsWith(".ts") && !path.includes(NEEDS_PLATFORM),
);

/** The engine is one file, which Node loads soonest. A foreign file, which the compiler parses, holds only its classes. */
const sharedEngine = {
  name: "shared engine",
  setup: (plugin) =>
    plugin.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const isShared = relative(".", resolve(resolveDir, path)).startsWith("engine") && !path.includes(NEEDS_PLATFORM);
      return isShared ? { path: "../dist/engine.js", external: true } : undefined;
    }),
};

rmSync("dist", { recursive: true, force: true });
await build({ ...COMMON, entryPoints: ["cli/main.ts"], outdir: "dist" });
const contents = engineFiles.map((path) => `export * from ${JSON.stringify(`./${path}`)};`).join("\n");
await build({ ...COMMON, stdin: { contents, resolveDir: "engine" }, outfile: "dist/engine.js" });
// package.json says which of the two is `#platform`.
await build({
  ...COMMON,
  entryPoints: [
    ...foreignFiles.map((path) => ({ in: path, out: path.replace(/\.ts$/, "") })),
    ...["browser", "headless"].map((name) => ({ in: `${name}/platform.ts`, out: `dist/${name}` })),
  ],
  external: ["#platform"],
  plugins: [sharedEngine],
  outdir: ".",
});
