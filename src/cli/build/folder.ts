import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { Plugin } from "esbuild";
import { pathToUrl } from "../../emit/source-map.js";
import { kindOf, realPathOf, toSlashes } from "../../integrations/disk.js";
import { FOREIGN_EXTENSION } from "../../integrations/foreign-files.js";
import { PACKED_RUNTIME } from "../../integrations/installation.js";
import type { SourceFiles } from "../../integrations/source-files.js";
import { declarationsOf } from "../../program/declarations.js";
import type { EsProgram } from "../../program/es-program.js";
import type { Target } from "../../program/link-checks.js";
import { OutputFolder, specifierBetween } from "../../program/output-folder.js";
import { recordOutputs } from "./earlier-outputs.js";
import type { Bundling } from "./esbuild.js";
import { JsEntries } from "./js-entries.js";
import { type Outputs, refuseToWrite, spellingOf } from "./outputs.js";

const RUNTIME_FOLDER = "wren2js-runtime";
const FOREIGN_FOLDER = "wren2js-foreign";

export interface FolderBuild {
  folder: string;
  target: Target;
  dts: boolean;
  external: string[];
  exported: string[] | undefined;
}

export function urlBetween(from: string, to: string): string {
  return pathToUrl(toSlashes(relative(dirname(from), to)));
}

function addRuntime(program: EsProgram, { folder, files }: Outputs): void {
  const importsOf: Record<string, string[]> = JSON.parse(readFileSync(join(PACKED_RUNTIME, "imports.json"), "utf8"));
  const needed = new Set(["index", ...program.builtIns].map((part) => `${part}.js`));
  for (const name of needed) {
    files.set(join(folder, RUNTIME_FOLDER, name), readFileSync(join(PACKED_RUNTIME, name)));
    for (const imported of importsOf[name] ?? []) needed.add(imported);
  }
}

/** Node takes a `.js` file for an ES module if the nearest package.json says so. One that is there is kept. */
function addPackageJson({ folder, files }: Outputs): void {
  const path = join(folder, "package.json");
  if (!existsSync(path)) files.set(path, '{ "type": "module" }\n');
  else if (/"type"\s*:\s*"commonjs"/.test(readFileSync(path, "utf8"))) {
    refuseToWrite(folder, "its package.json says CommonJS, and the output is ES modules");
  }
}

/** Foreign code is bundled with what it imports, so that the folder needs nothing installed. */
async function addForeignCode(
  names: Map<string, string>,
  plugin: Plugin,
  outputs: Outputs,
  bundling: Bundling,
): Promise<void> {
  if (names.size === 0) return;
  const { runEsbuild } = await import("./esbuild.js");
  const entryPoints = [...names].map(([path, name]) => ({ in: path, out: name }));
  const outdir = join(outputs.folder, FOREIGN_FOLDER);
  const { files, inputs } = await runEsbuild(
    { entryPoints, outdir, splitting: true, sourcemap: true, plugins: [plugin] },
    bundling,
  );
  for (const [path, contents] of files) outputs.files.set(path, contents);
  outputs.foreignInputs.push(...inputs);
}

/** When the output goes beside the sources, a `main.js` that is already there may be the user's own. */
function protectNeighbour(path: string, sourceFolders: Set<string>): void {
  const isBesideSource = sourceFolders.has(spellingOf(dirname(path)));
  if (isBesideSource && kindOf(path) === "file" && !readFileSync(path, "utf8").includes(`/${RUNTIME_FOLDER}/`)) {
    refuseToWrite(path, "it is beside the sources, and wren2js did not write it");
  }
}

export async function buildFolder(program: EsProgram, sources: SourceFiles, options: FolderBuild): Promise<Outputs> {
  const { folder } = options;
  const { base } = sources.finder;
  const outputs: Outputs = { folder, files: new Map(), foreignInputs: [] };
  const foreignNames = new Map<string, string>();
  const jsEntries = new JsEntries(program.graph, sources);
  const bundled = (entry: string, stem: string, identity: string, from: string): string => {
    const hash = createHash("sha256").update(identity).digest("hex").slice(0, 8);
    foreignNames.set(entry, `${stem.replace(/\W/g, "_")}-${hash}`);
    return specifierBetween(from, `${FOREIGN_FOLDER}/${foreignNames.get(entry)}.js`);
  };
  const layout = new OutputFolder(program, {
    locate: ({ source }) => toSlashes(sources.pathOf(source)),
    sourceUrl: ({ source }, from) => urlBetween(join(folder, from), sources.pathOf(source)),
    runtimeSpecifier: (part, from) => specifierBetween(from, `${RUNTIME_FOLDER}/${part}.js`),
    foreignSpecifier: (path, from) =>
      bundled(path, basename(path).replace(FOREIGN_EXTENSION, ""), toSlashes(relative(base, path)), from),
    jsSpecifier(specifier, importer, from): string {
      if (specifier.startsWith("node:") && options.target === "node") return specifier;
      const entry = jsEntries.entryFor(specifier, importer);
      return bundled(entry, basename(specifier), entry, from);
    },
  });

  const sourcePaths = [...sources.paths.values()].flatMap((path) => [path, realPathOf(path)]);
  const sourceFolders = new Set(sourcePaths.map(dirname).map(spellingOf));
  for (const { path, code, map } of layout.emit()) {
    protectNeighbour(join(folder, path), sourceFolders);
    outputs.files.set(join(folder, path), code);
    if (map !== undefined) outputs.files.set(join(folder, `${path}.map`), JSON.stringify(map));
  }
  for (const [entry, path] of options.dts ? layout.entryPaths : []) {
    outputs.files.set(
      join(folder, path.replace(/\.js$/, ".d.ts")),
      declarationsOf(entry, program.graph, options.exported),
    );
  }
  addRuntime(program, outputs);
  addPackageJson(outputs);
  await addForeignCode(foreignNames, jsEntries.plugin, outputs, {
    ...options,
    base,
    hasForeignCode: true,
    jsImports: program.graph.jsImports,
  });
  const { entries, wrapped } = program.graph;
  const entryPaths = entries.map((entry) => sources.pathOf((wrapped.get(entry) ?? entry).source));
  recordOutputs(outputs, entryPaths, join(folder, RUNTIME_FOLDER, "outputs.json"));
  return outputs;
}
