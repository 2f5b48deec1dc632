import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type RuntimePart, runtimeFileOf } from "../program/module-names.js";

/** Three levels into the package. A bundle that holds this file is given such a URL as its own. */
export const INSTALLATION_URL = import.meta.url;
export const PACKAGE_FOLDER = fileURLToPath(new URL("../../..", INSTALLATION_URL));

export function installedVersion(): string {
  return JSON.parse(readFileSync(join(PACKAGE_FOLDER, "package.json"), "utf8")).version;
}

/** The runtime as one file for each of its sources, which a bundler can leave out one by one. */
export function runtimePath(part: RuntimePart): string {
  return join(PACKAGE_FOLDER, "dist", "runtime", runtimeFileOf(part));
}

export const PACKED_RUNTIME = join(PACKAGE_FOLDER, "dist", "packed-runtime");

/** The runtime in a few files with no dependencies, for hosts that load each file as it is. */
export function packedRuntimePath(part: RuntimePart): string {
  return join(PACKED_RUNTIME, `${part}.js`);
}
