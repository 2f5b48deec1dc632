// Files that can always be made again. So nothing here fails: what cannot be read is missing, and is not an error.
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  unlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { basename, join, resolve } from "node:path";
import { checksumOf, readSealed, seal } from "./sealed-files.js";

/** A file's name puts it in one of 16 groups. Each has a limit of its own, so a write need not look at every file. */
const GROUP_LIMIT = { files: 64, bytes: 16 * 2 ** 20 };
/** With the files that are being written, and those of earlier releases. */
const OWN_FILE = /^wren2js-.*\.(json|cache)(\.\w+)?$/;
const CURRENT_NAME = /^wren2js-([\da-f])[\da-f]{7}\.cache/;

/** Setting the variable to nothing turns the cache off. So do Bun and Deno, which only imitate V8's bytecode. */
function cacheFolder(): string | undefined {
  if (process.versions.bun !== undefined || process.versions.deno !== undefined) return undefined;
  const { WREN2JS_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  const folder = WREN2JS_CACHE ?? (base && join(base, "wren2js"));
  return folder ? resolve(folder) : undefined;
}

/** Removes the files of the newest one's group that were used longest ago. Those of earlier releases are in all. */
function trim(folder: string, newest: string): void {
  const group = CURRENT_NAME.exec(newest)?.[1];
  const isInGroup = (name: string): boolean => OWN_FILE.test(name) && (CURRENT_NAME.exec(name)?.[1] ?? group) === group;
  const files = readdirSync(folder)
    .filter(isInGroup)
    .flatMap((name) => {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      return stats?.isFile()
        ? { name, size: stats.size, used: name === newest ? Number.MAX_VALUE : stats.mtimeMs }
        : [];
    });
  let bytes = 0;
  for (const [index, { name, size }] of files.sort((left, right) => right.used - left.used).entries()) {
    bytes += size;
    if (index >= GROUP_LIMIT.files || bytes > GROUP_LIMIT.bytes) rmSync(join(folder, name), { force: true });
  }
}

export class CacheFile {
  private readonly path: string;

  private constructor(
    private readonly folder: string,
    private readonly key: string,
  ) {
    const hash = checksumOf(key).toString(16).padStart(8, "0");
    this.path = join(folder, `wren2js-${hash}.cache`);
  }

  /** The key must say all that the content depends on. There is no file if the cache is off. */
  static for(...key: unknown[]): CacheFile | undefined {
    const folder = cacheFolder();
    return folder === undefined ? undefined : new CacheFile(folder, JSON.stringify(key));
  }

  static get isOn(): boolean {
    return cacheFolder() !== undefined;
  }

  read(): Buffer | undefined {
    try {
      const stats = statSync(this.path, { throwIfNoEntry: false });
      // It holds code to run, so another user's file will not do.
      if (!stats?.isFile() || stats.uid !== (process.geteuid?.() ?? 0)) return undefined;
    } catch {
      return undefined;
    }
    const content = readSealed(this.path, this.key);
    if (content !== undefined) this.markUsed();
    return content;
  }

  /** `make` is only called if there is somewhere to write. Others see the old file or the new one, never a part. */
  write(make: () => Buffer[]): void {
    const staged = `${this.path}.${Math.random().toString(36).slice(2)}`;
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      const descriptor = openSync(staged, "wx", 0o600);
      try {
        const content = seal(this.key, make());
        if (content.length > GROUP_LIMIT.bytes) return;
        writeFileSync(descriptor, content);
        renameSync(staged, this.path);
      } finally {
        closeSync(descriptor);
        if (existsSync(staged)) unlinkSync(staged);
      }
      trim(this.folder, basename(this.path));
    } catch {
      // The next run makes it again.
    }
  }

  /** Gives nothing where the content could not be kept. */
  readOrMake(make: () => Buffer): Buffer | undefined {
    let content = this.read();
    if (content === undefined) {
      this.write(() => {
        content = make();
        return [content];
      });
    }
    return content;
  }

  /** A file's time only decides when it is removed. */
  private markUsed(): void {
    try {
      utimesSync(this.path, new Date(), new Date());
    } catch {
      // A folder that cannot be written is not trimmed either.
    }
  }
}
