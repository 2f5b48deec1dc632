import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 100;

/** Changes whenever a file is written, replaced, created or removed. */
function stampOf(path: string): string {
  try {
    const { ctimeMs, mtimeMs, size, ino } = statSync(path);
    return `${ctimeMs} ${mtimeMs} ${size} ${ino}`;
  } catch {
    return "missing";
  }
}

/**
 * Waits until one of the files differs from what a run that started at `since` can have read. More may be added.
 * It polls, which also sees files that do not exist yet, and editors that save by renaming.
 */
export async function nextChange(paths: Iterable<string>, since: number): Promise<void> {
  const stamps = new Map<string, string>();
  const hasChanged = (path: string): boolean => {
    const stamp = stampOf(path);
    if (stamps.has(path)) return stamps.get(path) !== stamp;
    stamps.set(path, stamp);
    return Number.parseFloat(stamp) > since && Number.parseFloat(stamp) <= Date.now();
  };
  while (![...paths].some(hasChanged)) await sleep(POLL_MS);
}
