// Files that can always be made again. So nothing here fails: what cannot be read is missing, and is not an error.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shortHash } from "../../lower/names.js";

const MAX_FILES = 200;
const OWN_FILE = /^wren2js-\w+\.json/;

/** Setting the variable to nothing turns the cache off. */
function cacheFolder(): string | undefined {
  const { WREN2JS_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return (WREN2JS_CACHE ?? (base && join(base, "wren2js"))) || undefined;
}

function fileNameOf(key: string): string {
  return `wren2js-${shortHash(key)}.json`;
}

/** Two keys may share a file, so the caller must check what it gets. */
export function readCached<Content>(key: string): Content | undefined {
  const folder = cacheFolder();
  if (folder === undefined) return undefined;
  try {
    const path = join(folder, fileNameOf(key));
    // It holds code to run, so another user's file will not do.
    const isOwn = statSync(path).uid === (process.geteuid?.() ?? 0);
    return isOwn ? JSON.parse(readFileSync(path, "utf8")) : undefined;
  } catch {
    return undefined;
  }
}

function removeOldest(folder: string): void {
  const paths = readdirSync(folder).flatMap((name) => (OWN_FILE.test(name) ? [join(folder, name)] : []));
  if (paths.length <= MAX_FILES) return;
  const aged = paths.map((path) => ({ path, written: statSync(path).mtimeMs }));
  for (const { path } of aged.sort((left, right) => right.written - left.written).slice(MAX_FILES / 2)) rmSync(path);
}

export function writeCached(key: string, content: object): void {
  const folder = cacheFolder();
  if (folder === undefined) return;
  try {
    const path = join(folder, fileNameOf(key));
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(`${path}.${process.pid}`, JSON.stringify(content), { mode: 0o600, flag: "wx" });
    renameSync(`${path}.${process.pid}`, path);
    removeOldest(folder);
  } catch {
    // The next run compiles again.
  }
}
