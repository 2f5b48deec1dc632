import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { isAscii } from "../../runtime/core/utf8.js";
import { lookAt } from "./disk-journal.js";

export function toSlashes(path: string): string {
  return path.split(sep).join("/");
}

export function kindOf(path: string): "file" | "folder" | undefined {
  try {
    return (lookAt("kind", path) as "file" | "folder" | "") || undefined;
  } catch {
    return undefined;
  }
}

/** Most files are ASCII, and need no conversion. It throws Node's error. */
export function readTextOrBytes(path: string): string | Buffer {
  const bytes = lookAt("content", path);
  return isAscii(bytes) ? bytes : Buffer.from(bytes, "latin1");
}

export function readText(path: string): string {
  return readTextOrBytes(path).toString();
}

export function listAt(look: "wrenEntries" | "wrenTree", folder: string): string[] {
  return lookAt(look, folder).split("\0").slice(0, -1);
}

/** Follows links as far as the path exists. */
export function realPathOf(path: string): string {
  if (kindOf(path) !== undefined) return lookAt("realPath", path);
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
