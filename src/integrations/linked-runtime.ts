import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { emitBuiltIn } from "../emit/es-module.js";
import { canBeLinked, type Linking, labelsToDrop, linkRuntime } from "../link/link.js";
import type { Catalogue } from "../link/parts.js";
import { toSlashes } from "./disk.js";
import { PACKAGE_FOLDER, runtimePath } from "./installation.js";

export const RUNTIME = join(PACKAGE_FOLDER, "dist", "runtime");
export const CATALOGUE_PATH = join(PACKAGE_FOLDER, "dist", "runtime-catalogue.json");

let catalogue: Catalogue | undefined;

function linkedRuntimeFor(linking: Linking): Map<string, string> {
  catalogue ??= JSON.parse(readFileSync(CATALOGUE_PATH, "utf8")) as Catalogue;
  const index = runtimePath("index");
  const files = new Map([[index, linkRuntime(catalogue, linking)]]);
  for (const name of linking.program.builtIns) files.set(runtimePath(name), emitBuiltIn(name, toSlashes(index)));
  return files;
}

/** Each file that has one of the labels, without the statements that those mark. */
function runtimeWithout(labels: string[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const name of readdirSync(RUNTIME, { recursive: true, encoding: "utf8" })) {
    const code = name.endsWith(".js") ? readFileSync(join(RUNTIME, name), "utf8") : "";
    if (!labels.some((label) => code.includes(label))) continue;
    files.set(join(RUNTIME, name), transformSync(code, { dropLabels: labels }).code);
  }
  return files;
}

/** The code that a bundler must load in the place of files of the runtime, by their paths. */
export function runtimeFor(linking: Linking): Map<string, string> {
  return canBeLinked(linking.program) ? linkedRuntimeFor(linking) : runtimeWithout(labelsToDrop(linking.program));
}
