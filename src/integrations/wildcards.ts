// The shells of Windows leave `*` and `?` to the program.
import { basename, dirname, join } from "node:path";
import { kindOf, listAt } from "./disk.js";

/** The `?` that starts a long path, `\\?\C:\`, is none. */
const hasWildcard = (path: string): boolean => /[*?]/.test(path.replace(/^\\\\\?\\/, ""));

function matcherFor(pattern: string): RegExp {
  const source = pattern
    .replace(/[^\w*?]/g, "\\$&")
    .replaceAll("*", ".*")
    .replaceAll("?", ".");
  return new RegExp(`^${pattern.startsWith(".") ? "" : "(?!\\.)"}${source}$`, process.platform === "win32" ? "i" : "");
}

function matchesOf(path: string): string[] {
  if (!hasWildcard(path)) return kindOf(path) === undefined ? [] : [path];
  const matcher = matcherFor(basename(path));
  return matchesOf(dirname(path)).flatMap((folder) => {
    const names =
      kindOf(folder) === "folder" ? listAt("wrenEntries", folder).map((entry) => entry.replace(/\/$/, "")) : [];
    return names.filter((name) => matcher.test(name)).map((name) => join(folder, name));
  });
}

/** The Wren files and folders that a path matches. As in a shell, it stays as it is if there are none. */
export function expandWildcards(path: string): string[] {
  const matches = hasWildcard(path) && kindOf(path) === undefined ? matchesOf(path) : [];
  return matches.length > 0 ? matches : [path];
}
