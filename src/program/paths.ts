// Paths with `/` separators, for the parts of the compiler that also run in a browser.

function segmentsOf(path: string): string[] {
  return path.split("/").filter((segment) => segment !== "" && segment !== ".");
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

function sharedLength(paths: string[][]): number {
  const [first = []] = paths;
  const length = first.findIndex((segment, index) => paths.some((path) => path[index] !== segment));
  return length < 0 ? first.length : length;
}

export function commonFolder(files: string[]): string {
  const folders = files.map((file) => segmentsOf(folderOf(file)));
  return (folders[0] ?? []).slice(0, sharedLength(folders)).join("/");
}

/** Both must start from the same place. */
export function relativePath(folder: string, file: string): string {
  const from = segmentsOf(folder);
  const to = segmentsOf(file);
  const shared = sharedLength([from, to.slice(0, -1)]);
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}
