import { type FSWatcher, readdirSync, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Game } from "./game.js";

/** An editor may write a file in several steps. */
const SETTLE_MS = 60;

const isOfNoInterest = (name: string): boolean => name.startsWith(".") || name.endsWith("~") || name === "node_modules";

function foldersIn(folder: string): string[] {
  const inner = readdirSync(folder, { withFileTypes: true }).filter(
    (each) => each.isDirectory() && !isOfNoInterest(each.name),
  );
  return [folder, ...inner.flatMap(({ name }) => foldersIn(join(folder, name)))];
}

/** Each folder has its own watcher: on Linux, Node's recursive one loses a file that an editor replaces. */
export function watchGame({ folder, origin }: Game, onChange: () => void): void {
  const isEgg = origin !== folder;
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  const notice = (_: unknown, name: string | null): void => {
    if (name !== null && (isEgg ? name !== basename(origin) : isOfNoInterest(name))) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      start();
      onChange();
    }, SETTLE_MS);
  };
  const start = (): void => {
    try {
      const fresh = (isEgg ? [dirname(origin)] : foldersIn(origin)).map((path) =>
        watch(path, notice).on("error", () => {}),
      );
      for (const watcher of watchers) watcher.close();
      watchers = fresh;
    } catch (error) {
      console.error(`Could not watch for changes: ${(error as Error).message}`);
    }
  };
  start();
}
