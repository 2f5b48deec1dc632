import { realpathSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  type BuildFailure,
  type BuildOptions,
  build,
  formatMessages,
  type Message,
  type Metafile,
  type Plugin,
} from "esbuild";
import { decodeText } from "../../../runtime/core/utf8.js";
import { foldersUpFrom, isInside, toSlashes } from "../../integrations/disk.js";
import { PACKAGE_FOLDER } from "../../integrations/installation.js";
import type { JsImport } from "../../program/graph.js";
import type { Target } from "../../program/link-checks.js";
import { CommandError, EXIT_COMPILE_ERROR } from "../exit-codes.js";
import { PURE_SET_UPS } from "./set-ups.js";

const OWN_CODE = join(PACKAGE_FOLDER, "dist");

/** What CommonJS packages, which foreign code may import, expect of Node and do not find in an ES module. */
const FOR_COMMONJS: BuildOptions = {
  banner: { js: 'const require = globalThis.process?.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  define: { __filename: "import.meta.filename", __dirname: "import.meta.dirname" },
};

/** The runtime's own dependencies go in, whatever the program leaves out. */
const KEEP_OWN_DEPENDENCIES: Plugin = {
  name: "wren2js:dependencies",
  setup: (build) =>
    build.onResolve({ filter: /^[\w@][^:]*$/ }, ({ path, importer }) =>
      importer.startsWith(OWN_CODE) ? { path: fileURLToPath(import.meta.resolve(path)) } : undefined,
    ),
};

export interface Bundling {
  target: Target;
  /** The JavaScript packages and files that stay imports. */
  external: string[];
  /** The folder that files are named from. */
  base: string;
  hasForeignCode: boolean;
  jsImports: readonly JsImport[];
}

export interface Bundled {
  /** By absolute path. */
  files: Map<string, string>;
  /** The absolute paths of the files that went in, other than the runtime and the packages that it imports. */
  inputs: string[];
  /** And of those. */
  ownInputs: string[];
}

function inputsOf({ inputs }: Metafile, base: string): Omit<Bundled, "files"> {
  const own = new Set(Object.keys(inputs).filter((name) => isInside(OWN_CODE, resolve(base, name))));
  for (const name of own) for (const { path } of inputs[name]?.imports ?? []) own.add(path);
  return {
    inputs: Object.keys(inputs).flatMap((name) => (own.has(name) ? [] : resolve(base, name))),
    ownInputs: [...own].map((name) => resolve(base, name)),
  };
}

/** esbuild heads each file's code with its path, which for the runtime would tell where wren2js is installed. */
function withPortableNames(code: string, inputs: string[], base: string): string {
  const portable = (name: string): string => {
    const path = resolve(base, name);
    if (isInside(OWN_CODE, path)) return `wren2js/${toSlashes(relative(OWN_CODE, path))}`;
    return name.replace(/^.*\/(?=node_modules\/)/, "");
  };
  const known = new Set(inputs);
  const rename = (line: string, start: string, name: string): string =>
    known.has(name) ? start + portable(name) : line;
  return code.replace(/^( *\/\/ )(.+)$/gm, rename).replace(/^( *(?:async )?")(.+)(?="\(.*\{$)/gm, rename);
}

function leavingOut(external: string[], plugins: Plugin[]): BuildOptions {
  if (external.length === 0) return {};
  return {
    packages: external.includes("*") ? "external" : "bundle",
    external: external.filter((name) => name !== "*").map((name) => (/^\.\.?[/\\]/.test(name) ? resolve(name) : name)),
    plugins: [...plugins, KEEP_OWN_DEPENDENCIES],
  };
}

/** An import with `js:` fails in generated code, which the user has never seen. */
function locate({ text, location }: Message, { jsImports }: Bundling, base: string): Message["location"] {
  const isGenerated = /^(js|wren):/.test(location?.file ?? "");
  const found = isGenerated ? jsImports.find(({ specifier }) => text.includes(`"${specifier}"`)) : undefined;
  if (found === undefined) return location && { ...location, file: resolve(base, location.file) };
  const { source } = found.importer;
  const { start, end } = found.node.path;
  const { line, column } = source.positionOf(start);
  const lineText = decodeText(source.lineBytes(line));
  return { file: resolve(source.file), namespace: "", line, column, length: end - start, lineText, suggestion: "" };
}

/** The file with the error, and the places where an import that was not found may yet appear. */
function pathsThatMayMend({ text, location }: Message): string[] {
  if (location === null) return [];
  const missing = /^Could not resolve "(.*)"/.exec(text)?.[1];
  if (missing === undefined) return [location.file];
  const folder = dirname(location.file);
  // The folder, since the import may leave out an extension.
  if (/^[./]/.test(missing)) return [location.file, dirname(resolve(folder, missing))];
  return [location.file, ...foldersUpFrom(folder).map((above) => join(above, "node_modules", missing))];
}

export async function runEsbuild(options: BuildOptions, bundling: Bundling): Promise<Bundled> {
  const { target, external, hasForeignCode } = bundling;
  const base = realpathSync(bundling.base);
  const plugins = [...(options.plugins ?? []), ...(hasForeignCode ? [PURE_SET_UPS] : [])];
  try {
    const { outputFiles = [], metafile } = await build({
      bundle: true,
      format: "esm",
      target: "es2022",
      platform: target,
      absWorkingDir: base,
      logLevel: "silent",
      metafile: true,
      write: false,
      ...(hasForeignCode && target === "node" ? FOR_COMMONJS : {}),
      ...options,
      plugins,
      ...leavingOut(external, plugins),
    });
    const inputs = Object.keys(metafile?.inputs ?? {});
    return {
      files: new Map(
        outputFiles.map((file) => [
          file.path,
          file.path.endsWith(".map") ? file.text : withPortableNames(file.text, inputs, base),
        ]),
      ),
      ...inputsOf(metafile as Metafile, base),
    };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (errors === undefined) throw error;
    for (const message of errors) {
      message.location = locate(message, bundling, base);
      for (const note of message.notes) {
        note.text = note.text.replace(
          /^You can mark the path (".*?") as external.*/,
          "To leave it out, pass --external $1.",
        );
      }
    }
    const message = (await formatMessages(errors, { kind: "error" })).join("").trimEnd();
    const paths = errors.flatMap(pathsThatMayMend);
    throw new CommandError(message, EXIT_COMPILE_ERROR, paths);
  }
}
