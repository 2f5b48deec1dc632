import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type RuntimePart, runtimeFileOf } from "../program/module-names.js";

/** The folder of this package, seen from dist/src/integrations. */
export const PACKAGE_FOLDER = fileURLToPath(new URL("../../..", import.meta.url));

export function runtimePath(part: RuntimePart): string {
  return join(PACKAGE_FOLDER, "dist", "runtime", runtimeFileOf(part));
}
