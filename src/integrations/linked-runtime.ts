import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { emitBuiltIn } from "../emit/es-module.js";
import { type LinkedRuntime, type Linking, linkRuntime } from "../link/link.js";
import type { Catalogue } from "../link/parts.js";
import { shortNames } from "../link/short-names.js";
import { toSlashes } from "./disk.js";
import { PACKAGE_FOLDER, runtimePath } from "./installation.js";

export const RUNTIME = join(PACKAGE_FOLDER, "dist", "runtime");
export const CATALOGUE_PATH = join(PACKAGE_FOLDER, "dist", "runtime-catalogue.json");

let catalogue: Catalogue | undefined;

/** No minifier dares to rename a property. The commonest get the shortest names. */
function withShortNames({ code, privateNames }: LinkedRuntime): string {
  const counts = new Map<string, number>();
  for (const [word] of code.matchAll(/(?<=\.)\w+|\w+(?=[:(])/g)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const countOf = (name: string): number => counts.get(name) ?? 0;
  const names = shortNames((name) => counts.has(name));
  const commonest = privateNames.toSorted((left, right) => countOf(right) - countOf(left));
  const mangleCache = Object.fromEntries(commonest.map((name) => [name, names.next().value]));
  return transformSync(code, { mangleProps: new RegExp(`^(${commonest.join("|")})$`), mangleCache }).code;
}

/** The code that a bundler must load in the place of files of the runtime, by their paths. */
export function runtimeFor(linking: Linking): Map<string, string> {
  catalogue ??= JSON.parse(readFileSync(CATALOGUE_PATH, "utf8")) as Catalogue;
  const index = runtimePath("index");
  const files = new Map([[index, withShortNames(linkRuntime(catalogue, linking))]]);
  for (const name of linking.program.builtIns) files.set(runtimePath(name), emitBuiltIn(name, toSlashes(index)));
  return files;
}
