import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** Whether a folder holds other people's code, or a tool's. */
export function isForeignFolder(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || name === "wren_modules";
}

/** The Wren files under a folder, in order. Any other path is given back as it is, even if nothing is there. */
export function wrenFilesIn(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const entries = readdirSync(path, { withFileTypes: true }).sort((left, right) => (left.name < right.name ? -1 : 1));
  return entries.flatMap((entry) => {
    if (entry.isDirectory()) return isForeignFolder(entry.name) ? [] : wrenFilesIn(join(path, entry.name));
    return entry.isFile() && entry.name.endsWith(".wren") ? [join(path, entry.name)] : [];
  });
}
