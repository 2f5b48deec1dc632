// A host is a folder, which may be an npm package, whose wren-host.json says what a program runs in.
// It is only data, so an editor can read it without running anything.
import { join, resolve } from "node:path";
import type { HostRules } from "../../program/options.js";
import { kindOf, listAt, readText, realPathOf, toSlashes } from "../disk.js";

export const MANIFEST = "wren-host.json";

const COMMENT_LINES = /^\s*\/\/.*/gm;

/** A host that cannot be found, or whose manifest is wrong. */
export class HostError extends Error {}

export interface Host {
  /** Its real path. */
  folder: string;
  /** The file of each module that it supplies, by the module's name. */
  modules: ReadonlyMap<string, string>;
  /** The file that runs in place of a program's entry. */
  wrapper: string | undefined;
  rules: HostRules;
}

interface Manifest {
  modules?: string;
  imports?: "from-importer" | "from-entry";
  wrapper?: string;
  exact?: boolean;
}

type Expectation = [wanted: string, isMet: (value: unknown, folder: string) => boolean];

const leadsTo = (kind: string) => (value: unknown, folder: string) =>
  typeof value === "string" && kindOf(resolve(folder, value)) === kind;

const KEYS = new Map<string, Expectation>([
  ["modules", ["the path of a folder", leadsTo("folder")]],
  ["imports", ['"from-importer" or "from-entry"', (value) => value === "from-importer" || value === "from-entry"]],
  ["wrapper", ["the path of a Wren file", leadsTo("file")]],
  ["exact", ["true or false", (value) => typeof value === "boolean"]],
]);

function readManifest(folder: string): Manifest {
  const path = join(folder, MANIFEST);
  let manifest: unknown;
  try {
    manifest = JSON.parse(readText(path).replace(COMMENT_LINES, "").trim());
  } catch (error) {
    throw new HostError(`Could not read ${path}: ${(error as Error).message}`);
  }
  if (manifest?.constructor !== Object) throw new HostError(`${path} must hold an object.`);
  for (const [key, value] of Object.entries(manifest)) {
    const [wanted, isMet] = KEYS.get(key) ?? [];
    if (!isMet) throw new HostError(`${path} has "${key}", which is none of: ${[...KEYS.keys()].join(", ")}.`);
    if (!isMet(value, folder)) throw new HostError(`In ${path}, "${key}" must be ${wanted}.`);
  }
  return manifest;
}

/** They are listed, and not looked for, so that a disk which ignores case cannot take `Input` for `input`. */
function modulesIn(folder: string): Map<string, string> {
  const files = listAt("wrenTree", folder);
  return new Map(files.map((file) => [toSlashes(file).slice(0, -".wren".length), join(folder, file)]));
}

export function readHost(given: string): Host {
  const folder = realPathOf(given);
  const { modules, imports, wrapper, exact } = readManifest(folder);
  return {
    folder,
    modules: modules === undefined ? new Map() : modulesIn(resolve(folder, modules)),
    wrapper: wrapper && resolve(folder, wrapper),
    rules: { ...(exact && { exact }), ...(imports === "from-entry" && { importsFromEntry: true }) },
  };
}
