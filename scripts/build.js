// Builds dist/. The runtime is partly written in Wren, so the compiler is first built on its own to compile that.
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildCatalogue } from "./build-catalogue.js";
import { buildIntegrations } from "./build-integrations.js";
import { restoreConstants } from "./constants.js";
import { readTypeScript } from "./library/read-typescript.js";
import { readWren } from "./library/read-wren.js";
import { joinParts, tablesOf } from "./library/tables.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const COMMON = { format: "esm", target: "es2023", logLevel: "warning", charset: "ascii" };

function filesIn(folder, extension) {
  const paths = readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  return paths.filter((path) => path.endsWith(extension) && !path.endsWith(".d.ts")).sort();
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function importTypeScript(path) {
  const { outputFiles } = await build({ ...COMMON, entryPoints: [path], bundle: true, write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** Writes the tables of the library, and gives a plugin that leaves its descriptions out of the runtime. */
async function describeLibrary() {
  const { signatureOf } = await importTypeScript("runtime/core/signatures.ts");
  const parser = await importTypeScript("src/tooling/syntax.ts");
  const { parts, codeByPath } = readTypeScript(filesIn("runtime", ".ts"), signatureOf);
  const classes = joinParts([...parts, ...filesIn("runtime", ".wren").flatMap((path) => readWren(path, parser))]);
  for (const [path, text] of Object.entries(tablesOf(classes))) write(path, text);
  const contents = new Map([...codeByPath].map(([path, code]) => [resolve(path), { contents: code, loader: "ts" }]));
  return { name: "no docs", setup: (plugin) => plugin.onLoad({ filter: /runtime/ }, ({ path }) => contents.get(path)) };
}

const MODULE_TYPE = 'export const $module: import("../program/module.js").ModuleDefinition;\n';
/** These get a second copy, with checks, for runtime/limits/library.ts. */
const TIMED_MODULES = ["core", "core-maps", "random", "scheduler"];

async function compileWrenLibrary() {
  const { compileLibraryModule } = await importTypeScript("src/program/library.ts");
  const summaries = {};
  for (const path of filesIn("runtime", ".wren")) {
    const name = basename(path, ".wren");
    const text = readFileSync(path, "utf8");
    const { code, summary } = compileLibraryModule(name, text);
    summaries[name] = summary;
    write(`runtime/generated/${name}.js`, code);
    write(`runtime/generated/${name}.d.ts`, MODULE_TYPE);
    if (!TIMED_MODULES.includes(name)) continue;
    const timed = compileLibraryModule(name, text, true);
    write(
      `runtime/generated/timed-${name}.js`,
      `${timed.code}export const LOOPING = ${JSON.stringify(timed.looping)};\n`,
    );
    write(`runtime/generated/timed-${name}.d.ts`, `${MODULE_TYPE}export const LOOPING: [string, boolean, string][];\n`);
  }
  write(
    "src/generated/library-summaries.ts",
    'import type { LibrarySummaries } from "../analyze/library-index.js";\n' +
      `export const LIBRARY_SUMMARIES: LibrarySummaries = ${JSON.stringify(summaries)};\n`,
  );
}

/** One file for each source file, which bundlers can leave out one by one. */
function transpile() {
  const entryPoints = [...filesIn("src", ".ts"), ...filesIn("runtime", ".ts"), ...filesIn("runtime", ".js")];
  return build({ ...COMMON, entryPoints, outbase: ".", outdir: "dist" });
}

/** The runtime in a few files, for `build -o DIR` to copy. */
async function packRuntime() {
  const entryPoints = { index: "runtime/index.ts", os: "runtime/modules/os.ts" };
  for (const path of filesIn("runtime/modules", ".wren")) {
    entryPoints[basename(path, ".wren")] = `runtime/generated/${basename(path, ".wren")}.js`;
  }
  const outdir = "dist/packed-runtime";
  const options = { bundle: true, splitting: true, metafile: true, write: false };
  const { metafile, outputFiles } = await build({ ...COMMON, entryPoints, outdir, ...options });
  for (const { path, text } of outputFiles)
    write(path, basename(path).startsWith("chunk-") ? restoreConstants(text) : text);
  const importsByFile = Object.entries(metafile.outputs).map(([path, { imports }]) => [
    basename(path),
    imports.map((imported) => basename(imported.path)),
  ]);
  write(`${outdir}/imports.json`, JSON.stringify(Object.fromEntries(importsByFile)));
}

/** Answers the imports whose path matches with `result`. */
function redirect(filter, result) {
  return { name: `redirect ${filter}`, setup: (plugin) => plugin.onResolve({ filter }, () => result) };
}

/** `run`, `check` and the loader start in few files, since Node spends most of a small program's time loading modules. */
function bundleForFastStart() {
  const forNode = {
    ...COMMON,
    format: "cjs",
    bundle: true,
    platform: "node",
    outdir: "dist/fast-start",
    outExtension: { ".js": ".cjs" },
    define: { "import.meta.url": "metaUrl" },
  };
  const forCache = {
    ...forNode,
    banner: { js: '(function (module, require, metaUrl) { "use strict";' },
    footer: { js: "})" },
    minify: true,
  };
  return Promise.all([
    build({
      ...forNode,
      entryPoints: { main: "src/cli/main.ts" },
      banner: { js: 'const metaUrl = require("node:url").pathToFileURL(__dirname + "/../src/cli/main.js").href;' },
      plugins: ["command-line", "watch/command", "profile/command"].map((name) =>
        redirect(new RegExp(name), { path: `../src/cli/${name}.js`, external: true }),
      ),
    }),
    build({
      ...forCache,
      entryPoints: {
        run: "src/cli/fast-start/run-bundle.ts",
        check: "src/cli/fast-start/check-bundle.ts",
        loader: "src/integrations/node/compiler.ts",
        acorn: "src/integrations/fast-start/acorn-bundle.ts",
      },
    }),
  ]);
}

const escapeCharacter = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

async function cacheBytecode() {
  const { Bundle, bundlePathOf, bytecodePathOf, HASH_LENGTH } = await import(
    "../dist/src/integrations/fast-start/bundles.js"
  );
  copyFileSync("scripts/warm-up.wren", "dist/fast-start/warm-up.wren");
  for (const name of ["run", "check", "loader", "acorn"]) {
    // The bundle is read as Latin-1, and esbuild leaves the characters of a regular expression as they are.
    const code = readFileSync(bundlePathOf(name), "utf8").replace(/[^\0-\x7f]/g, escapeCharacter);
    const hash = createHash("sha256").update(code).digest("hex");
    writeFileSync(bundlePathOf(name), `${code}// ${hash.slice(0, HASH_LENGTH)}`);
    writeFileSync(bytecodePathOf(name), new Bundle(name).makeBytecodeFile());
  }
}

for (const folder of ["dist", "runtime/generated", "src/generated"]) rmSync(folder, { recursive: true, force: true });
COMMON.plugins = [await describeLibrary()];
await compileWrenLibrary();
await Promise.all([transpile(), packRuntime(), bundleForFastStart()]);
await Promise.all([cacheBytecode(), buildIntegrations(), buildCatalogue()]);
