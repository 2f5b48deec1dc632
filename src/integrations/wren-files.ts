import { join } from "node:path";
import { listAt } from "./disk.js";
import { lookAt } from "./disk-journal.js";
import { expandWildcards } from "./wildcards.js";

/** Whether a folder holds other people's code, or a tool's. */
export function isForeignFolder(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || name === "wren_modules";
}

function filesUnder(path: string): string[] {
  if (lookAt("kind", path) !== "folder") return [path];
  return listAt("wrenEntries", path).flatMap((entry) => {
    if (!entry.endsWith("/")) return [join(path, entry)];
    const name = entry.slice(0, -1);
    return isForeignFolder(name) ? [] : filesUnder(join(path, name));
  });
}

/** The Wren files under a folder, or that a wildcard matches, in order. Any other path is given back as it is. */
export const wrenFilesIn = (path: string): string[] => expandWildcards(path).flatMap(filesUnder);
