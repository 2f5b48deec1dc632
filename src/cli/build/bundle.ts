import { basename, dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import type { RawSourceMap } from "source-map";
import type { EmittedModule } from "../../emit/es-module.js";
import { frameTableOf } from "../../emit/frame-table.js";
import { loosenMappings } from "../../emit/loose-mappings.js";
import { pathToUrl, sourceMapComment } from "../../emit/source-map.js";
import { realPathOf } from "../../integrations/disk.js";
import { runtimePath } from "../../integrations/installation.js";
import { runtimeFor } from "../../integrations/linked-runtime.js";
import type { SourceFiles } from "../../integrations/source-files.js";
import { quote } from "../../lower/builders.js";
import { moduleStem } from "../../lower/names.js";
import { declarationsOf } from "../../program/declarations.js";
import type { EsProgram, Specifiers } from "../../program/es-program.js";
import type { Target } from "../../program/link-checks.js";
import type { Unit } from "../../program/unit.js";
import { bundleMapOf, traceToWren } from "./bundle-map.js";
import { type Bundled, runEsbuild } from "./esbuild.js";
import { urlBetween } from "./folder.js";
import type { Outputs } from "./outputs.js";
import { renameVariables } from "./renaming/rename.js";
import { withoutMethodNames } from "./self-named.js";
import { withLinkedRuntime } from "./serve-runtime.js";

const NAMESPACE = "wren";
/** Stands for the frame table, which can only be made from the finished bundle. */
const MARKER = "wren2js_frame_table";

export interface BundleBuild {
  file: string;
  target: Target;
  minify: boolean;
  dts: boolean;
  external: string[];
  exported: string[] | undefined;
}

/** A module's `folder` is where its imports of JavaScript start from. */
function serve(modules: ReadonlyMap<string, EmittedModule & { folder: string }>): Plugin {
  return {
    name: "wren2js",
    setup(build): void {
      build.onResolve({ filter: /^wren:/ }, ({ path }) => ({ path: path.slice("wren:".length), namespace: NAMESPACE }));
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: modules.get(`wren:${path}`)?.code,
        resolveDir: modules.get(`wren:${path}`)?.folder,
      }));
    },
  };
}

export async function buildBundle(program: EsProgram, sources: SourceFiles, options: BundleBuild): Promise<Outputs> {
  const { file, minify } = options;
  const { units } = program;
  const entry = program.graph.entries[0] as Unit;
  const ids = new Map(units.map((unit, index) => [unit, `wren:${moduleStem(unit.source.module)}.${index}`]));
  const specifiers: Specifiers = {
    runtime: runtimePath,
    module: (unit) => ids.get(unit) as string,
    foreign: (path) => path,
  };
  const emit = (unit: Unit): EmittedModule =>
    program.emit(unit, { specifiers, starts: unit === entry, frames: unit === entry && { marker: MARKER } });
  const folderOf = ({ source }: Unit): string => dirname(sources.pathOf(source));
  const modules = new Map(units.map((unit) => [specifiers.module(unit), { ...emit(unit), folder: folderOf(unit) }]));

  const hasForeignCode = program.graph.jsImports.length > 0 || units.some(({ foreign }) => foreign !== undefined);
  const bundle = (...plugins: Plugin[]): Promise<Bundled> =>
    runEsbuild(
      {
        entryPoints: [specifiers.module(entry)],
        outfile: file,
        minify,
        sourcemap: "external",
        sourcesContent: hasForeignCode,
        plugins: [serve(modules), ...plugins],
      },
      { ...options, base: sources.finder.base, hasForeignCode, jsImports: program.graph.jsImports },
    );
  const runtime = minify && runtimeFor({ program, modules: [...modules.values()], isUnbundled: false });
  const { files, inputs, ownInputs } = await (runtime ? withLinkedRuntime(runtime, bundle) : bundle());
  const made = files.get(file) ?? "";
  const bundled: RawSourceMap = JSON.parse(files.get(`${file}.map`) ?? "");
  const mappings = await traceToWren(bundled, modules);
  const originals = mappings.map(({ item }) => item);
  const { code, columnOf } = minify ? renameVariables(made, originals) : { code: made, columnOf: undefined };
  if (columnOf) for (const mapping of mappings) mapping.column = columnOf(mapping.line, mapping.column);
  const traced = minify ? withoutMethodNames(mappings, units, [...modules.values()]) : mappings;
  // The marker is in the entry's last statements, so replacing it moves no Wren code.
  const quoteAt = code.lastIndexOf(MARKER) - 1;
  const complete =
    code.slice(0, quoteAt) +
    quote(frameTableOf(loosenMappings(code, traced))) +
    code.slice(quoteAt + MARKER.length + 2);
  // A dependency's own map may name its sources in any way, such as `webpack://kit/index.js`.
  const fileUrl = pathToFileURL(realPathOf(file)).href;
  const ownUrls = new Set(ownInputs.map((path) => pathToFileURL(path).href));
  const isOwn = (url: string): boolean =>
    [pathToFileURL(file).href, fileUrl].some((from) => URL.canParse(url, from) && ownUrls.has(new URL(url, from).href));
  const map = bundleMapOf(mappings, bundled, {
    urlOf: (source) => urlBetween(file, sources.pathOf(source)),
    isForeign: (url) => !modules.has(url) && !isOwn(url),
  });

  const outputs = new Map([
    [file, complete + sourceMapComment(pathToUrl(`${basename(file)}.map`))],
    [`${file}.map`, JSON.stringify({ ...map, file: basename(file) })],
  ]);
  if (options.dts)
    outputs.set(file.replace(/(?:\.(m?)js)?$/, ".d.$1ts"), declarationsOf(entry, program.graph, options.exported));
  return { folder: dirname(file), files: outputs, foreignInputs: inputs };
}
