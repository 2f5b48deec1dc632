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
 * Waits until one of the files differs from what a build that started at `since` can have read.
 * It polls, which also sees files that do not exist yet, and editors that save by renaming.
 */
export async function nextChange(paths: string[], since: number): Promise<void> {
  const stamps = (): string[] => paths.map(stampOf);
  const before = stamps();
  if (before.some((stamp) => Number.parseFloat(stamp) > since && Number.parseFloat(stamp) <= Date.now())) return;
  do await sleep(POLL_MS);
  while (stamps().join() === before.join());
}
