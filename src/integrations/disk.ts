import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";

export function toSlashes(path: string): string {
  return path.split(sep).join("/");
}

export function kindOf(path: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "folder" : "file");
  } catch {
    return undefined;
  }
}

/** Follows links as far as the path exists. */
export function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}

/** An absolute folder, and each one above it. */
export function foldersUpFrom(folder: string): string[] {
  return folder === dirname(folder) ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

export function isInside(folder: string, path: string): boolean {
  const near = relative(folder, path);
  return near.split(sep)[0] !== ".." && !isAbsolute(near);
}

export function isInstalled(path: string): boolean {
  return toSlashes(path).includes("/node_modules/");
}

/** The innermost folder that holds all of these absolute paths. */
export function folderAround(paths: string[]): string | undefined {
  const [first] = paths;
  return first && foldersUpFrom(dirname(first)).find((folder) => paths.every((path) => isInside(folder, path)));
}
