// Files that can always be made again. So nothing here fails: what cannot be read is missing, and is not an error.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const MAX_FILES = 20;
const PREFIX = "wren2js-";

/** Setting the variable to nothing turns the cache off. */
function cacheFolder(): string | undefined {
  const { WREN2JS_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return (WREN2JS_CACHE ?? (base && join(base, "wren2js"))) || undefined;
}

function removeOldest(folder: string): void {
  const paths = readdirSync(folder).flatMap((name) =>
    /^wren2js-.*\.(json|cache)$/.test(name) ? [join(folder, name)] : [],
  );
  const aged = paths.map((path) => ({ path, written: statSync(path).mtimeMs }));
  for (const { path } of aged.sort((left, right) => right.written - left.written).slice(MAX_FILES)) rmSync(path);
}

/** The name must say all that the content depends on. Gives nothing where the content could not be kept. */
export function cached(name: string, make: () => Buffer): Buffer | undefined {
  const folder = cacheFolder();
  if (folder === undefined) return undefined;
  const path = join(folder, `${PREFIX}${name}.cache`);
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    // It holds code to run, so another user's file will not do.
    if (stats !== undefined) return stats.uid === (process.geteuid?.() ?? 0) ? readFileSync(path) : undefined;
    const staged = `${path}.${process.pid}`;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(staged, "", { mode: 0o600, flag: "wx" });
    const content = make();
    writeFileSync(staged, content);
    renameSync(staged, path);
    removeOldest(folder);
    return content;
  } catch {
    return undefined;
  }
}
