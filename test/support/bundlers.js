import { promisify } from "node:util";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import { expect } from "vitest";
import webpack from "webpack";
import forEsbuild from "../../dist/src/integrations/esbuild.js";
import forRollup from "../../dist/src/integrations/rollup.js";
import forVite from "../../dist/src/integrations/vite.js";
import forWebpack from "../../dist/src/integrations/webpack.js";

/** Each writes out/app.mjs and its map, and rejects with a text that has the error's position. */
export const BUNDLERS = {
  async esbuild(project, settings) {
    const options = {
      entryPoints: [project.path("app.mjs")],
      outfile: project.path("out/app.mjs"),
      logLevel: "silent",
    };
    await esbuild.build({ ...options, bundle: true, format: "esm", sourcemap: true, plugins: [forEsbuild(settings)] });
  },
  async rollup(project, settings) {
    const onwarn = ({ message }) => expect.fail(message);
    const bundle = await rollup({ input: project.path("app.mjs"), plugins: [forRollup(settings)], onwarn });
    await bundle.write({ file: project.path("out/app.mjs"), sourcemap: true });
  },
  async vite(project, settings) {
    const lib = { entry: project.path("app.mjs"), formats: ["es"], fileName: () => "app.mjs" };
    await vite.build({
      root: project.folder,
      logLevel: "silent",
      plugins: [forVite(settings)],
      build: { lib, outDir: "out", sourcemap: true },
    });
  },
  async webpack(project, settings) {
    const stats = await promisify(webpack)(webpackOptions(project, settings));
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  },
};

export function webpackOptions(project, settings) {
  const output = { path: project.path("out"), filename: "app.mjs" };
  return {
    mode: "production",
    context: project.folder,
    entry: "./app.mjs",
    output,
    devtool: "source-map",
    optimization: { minimize: false },
    plugins: [forWebpack(settings)],
  };
}

function afterBuilding(project, flags, output) {
  const built = project.wren2js(["build", "main.wren", ...flags]);
  return built.status === 0 ? project.node([output]) : built;
}

/** Each runs main.wren, and gives the result of the process. The project needs an app.mjs that imports it. */
export const WAYS_TO_RUN = {
  run: (project) => project.wren2js(["main.wren"]),
  build: (project) => afterBuilding(project, ["-o", "out"], "out/main.js"),
  "build --bundle": (project) => afterBuilding(project, ["--bundle", "-o", "out/main.mjs"], "out/main.mjs"),
  loader: (project) => project.link().node(["--import", "wren2js/register", "app.mjs"]),
  ...Object.fromEntries(
    Object.entries(BUNDLERS).map(([name, bundle]) => [
      name,
      (project) => bundle(project).then(() => project.node(["out/app.mjs"])),
    ]),
  ),
};
