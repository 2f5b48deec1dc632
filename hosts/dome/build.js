// Builds the command, and the JavaScript that a game imports. wren2js could take that as TypeScript, but starts slower.
import { readdirSync, rmSync } from "node:fs";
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

rmSync("dist", { recursive: true, force: true });
await build({ ...COMMON, entryPoints: ["cli/main.ts"], outdir: "dist" });
// They are built together, so that they share one engine. package.json says which of the two is `#platform`.
await build({
  ...COMMON,
  entryPoints: [
    ...foreignFiles.map((path) => ({ in: path, out: path.replace(/\.ts$/, "") })),
    ...["browser", "headless"].map((name) => ({ in: `${name}/platform.ts`, out: `dist/${name}` })),
  ],
  external: ["#platform"],
  splitting: true,
  chunkNames: "dist/engine-[hash]",
  outdir: ".",
});
