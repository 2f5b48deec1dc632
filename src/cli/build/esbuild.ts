import { resolve } from "node:path";
import { type BuildFailure, type BuildOptions, build, formatMessages, type OutputFile } from "esbuild";
import { PACKAGE_FOLDER } from "../../integrations/installation.js";
import type { Target } from "../../program/link-checks.js";
import { CommandError, EXIT_COMPILE_ERROR } from "../exit-codes.js";

/** Lets CommonJS packages, which foreign code may import, load Node's modules from within an ES module. */
const REQUIRE = 'const require = globalThis.process?.getBuiltinModule("node:module").createRequire(import.meta.url);';

export interface Bundled {
  files: OutputFile[];
  /** The absolute paths of the files that went in. */
  inputs: string[];
}

export async function runEsbuild(options: BuildOptions, target: Target, hasForeignCode: boolean): Promise<Bundled> {
  try {
    const { outputFiles = [], metafile } = await build({
      bundle: true,
      format: "esm",
      target: "es2022",
      platform: target,
      // The comments in the output then name the runtime's files the same way wherever it is installed.
      absWorkingDir: PACKAGE_FOLDER,
      banner: hasForeignCode && target === "node" ? { js: REQUIRE } : {},
      logLevel: "silent",
      metafile: true,
      write: false,
      ...options,
    });
    return {
      files: outputFiles,
      inputs: Object.keys(metafile?.inputs ?? {}).map((path) => resolve(PACKAGE_FOLDER, path)),
    };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (errors === undefined) throw error;
    for (const { location } of errors) if (location) location.file = resolve(PACKAGE_FOLDER, location.file);
    const message = (await formatMessages(errors, { kind: "error" })).join("").trimEnd();
    const paths = errors.flatMap(({ location }) => location?.file ?? []);
    throw new CommandError(message, EXIT_COMPILE_ERROR, paths);
  }
}
