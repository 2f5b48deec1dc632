// `node runner.js WAY exact|plain FOLDER SEED...` runs generated programs in one way, one after another.
// Each prints to standard output. After it comes a NUL, the message that it aborted with, and a second NUL.
import { readdirSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile } from "../../dist/src/index.js";
import { register } from "../../dist/src/integrations/loader.js";
import { runWren } from "../support/run-wren.js";

const RUNTIME = new URL("../../dist/runtime", import.meta.url).href;
const [way, order, folder, ...seeds] = process.argv.slice(2);
const exact = order === "exact";

function read(seed) {
  const files = readdirSync(join(folder, seed)).filter((file) => file.endsWith(".wren"));
  const entries = files.map((file) => [`./${seed}/${basename(file, ".wren")}`, readFileSync(join(folder, seed, file))]);
  const modules = Object.fromEntries(entries);
  const name = `./${seed}/main`;
  return [modules[name], { name, modules, exact }];
}

function refuse(diagnostics) {
  if (diagnostics.length > 0) throw new Error(`It did not compile: ${diagnostics[0].headline}`);
}

async function runAsScripts(seed, extra) {
  const [source, options] = read(seed);
  const { bytes, failure, diagnostics } = await runWren(source, { ...options, ...extra });
  refuse(diagnostics);
  writeSync(1, bytes, null, "latin1");
  if (failure) throw new Error(Buffer.from(failure.message, "latin1").toString());
}

function runAsModules(seed) {
  const [source, options] = read(seed);
  const { code, files, diagnostics } = compile(source, { ...options, runtime: RUNTIME });
  if (code === undefined) refuse(diagnostics);
  for (const file of files) writeFileSync(join(folder, seed, file.path), file.code);
  return import(pathToFileURL(join(folder, seed, files[0].path)));
}

/** Every other program exports nothing, since the linker then leaves out the most. */
async function runMinified(seed) {
  const { buildCommand } = await import("../../dist/src/cli/build/command.js");
  const output = join(folder, seed, "minified.mjs");
  const flags = { output, exact, bundle: true, minify: true, target: "node", external: [], include: [] };
  const status = await buildCommand([join(folder, seed, "main.wren")], {
    ...flags,
    exported: seed % 2 ? [] : undefined,
  });
  if (status !== 0) throw new Error("It did not compile.");
  return import(pathToFileURL(output));
}

async function runFromPlugin(seed) {
  const { build } = await import("esbuild");
  const { default: wren } = await import("../../dist/src/integrations/esbuild.js");
  const [entry, outfile] = ["main.wren", "plugin.mjs"].map((name) => join(folder, seed, name));
  await build({ entryPoints: [entry], outfile, bundle: true, format: "esm", plugins: [wren({ exact })] });
  return import(pathToFileURL(outfile));
}

const RUNNERS = {
  closed: (seed) => runAsScripts(seed, {}),
  unoptimised: (seed) => runAsScripts(seed, { optimize: false }),
  open: (seed) => runAsScripts(seed, { isApart: true, exportsVariables: true }),
  large: (seed) => runAsScripts(seed, { isApart: true, exportsVariables: true, isLarge: true }),
  modules: runAsModules,
  loader: (seed) => import(pathToFileURL(join(folder, seed, "main.wren"))),
  minified: runMinified,
  plugin: runFromPlugin,
};

if (way === "loader") register({ exact });
for (const seed of seeds) {
  let message = "";
  try {
    await RUNNERS[way](seed);
  } catch (error) {
    // The interpreter does not show an error that is no string, where a WrenError does.
    message = error.name === "WrenError" && typeof error.value !== "string" ? "[error object]" : error.message;
  }
  writeSync(1, `\0${message}\0`);
}
