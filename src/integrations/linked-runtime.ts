import { readFileSync } from "node:fs";
import { join } from "node:path";
import { emitBuiltIn } from "../emit/es-module.js";
import { type Linking, linkRuntime } from "../link/link.js";
import type { Catalogue } from "../link/parts.js";
import { toSlashes } from "./disk.js";
import { PACKAGE_FOLDER, runtimePath } from "./installation.js";

export const CATALOGUE_PATH = join(PACKAGE_FOLDER, "dist", "runtime-catalogue.json");

let catalogue: Catalogue | undefined;

/** The code that a bundler must load in place of each file of the runtime that the program imports, by its path. */
export function linkedRuntimeFor(linking: Linking): Map<string, string> {
  catalogue ??= JSON.parse(readFileSync(CATALOGUE_PATH, "utf8")) as Catalogue;
  const index = runtimePath("index");
  const files = new Map([[index, linkRuntime(catalogue, linking)]]);
  for (const name of linking.program.builtIns) files.set(runtimePath(name), emitBuiltIn(name, toSlashes(index)));
  return files;
}
