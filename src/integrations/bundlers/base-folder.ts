import { realpathSync } from "node:fs";
import { isAbsolute } from "node:path";
import { folderAround, kindOf } from "../disk.js";

/** The paths in a bundler's entries, each of which has its own nesting of lists and objects. */
export function pathsIn(entries: unknown): string[] {
  if (typeof entries === "string") return [entries];
  if (typeof entries !== "object" || entries === null) return [];
  const { in: forEsbuild, import: forWebpack } = entries as Record<string, unknown>;
  const named = forEsbuild ?? forWebpack;
  return named === undefined ? Object.values(entries).flatMap(pathsIn) : pathsIn(named);
}

/** The folder to name modules from. Entries with absolute paths may be anywhere, so their own folder serves. */
export function baseFolderOf(root: string, entries: string[]): string {
  const folder = (entries.every(isAbsolute) && folderAround(entries)) || root;
  // Bundlers name files by their real paths.
  return kindOf(folder) === "folder" ? realpathSync(folder) : folder;
}
