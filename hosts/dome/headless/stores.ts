import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { AssetStore, SaveStore } from "../engine/services.js";
import { listAssets } from "./assets.js";

const isFileAt = (path: string): boolean => existsSync(path) && statSync(path).isFile();

export function assetsIn(folder: string): AssetStore {
  let listed: Set<string> | undefined;
  const paths = (): Set<string> => {
    listed ??= new Set(listAssets(folder).files);
    return listed;
  };
  const warned = new Set<string>();
  return {
    paths,
    read: (path) => (paths().has(path) ? readFileSync(join(folder, path)) : undefined),
    // DOME reads any file, and a tool that is never built may rely on that.
    readElsewhere(given): Uint8Array | undefined {
      const path = resolve(folder, given);
      if (!isFileAt(path)) return undefined;
      if (!warned.has(path)) console.error(`Warning: a build would leave out ${given}.`);
      warned.add(path);
      return readFileSync(path);
    },
  };
}

export function savesInMemory(): SaveStore {
  const saved = new Map<string, Uint8Array>();
  return { paths: () => saved.keys(), read: (path) => saved.get(path), write: (path, bytes) => saved.set(path, bytes) };
}

/** Each save is a plain file, at its path in the game's tree. */
export function savesIn(folder: string): SaveStore {
  const isFile = (path: string): boolean => isFileAt(join(folder, path));
  return {
    paths(): string[] {
      const found = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
      return found.map((path) => `/${path.replaceAll(sep, "/")}${isFile(path) ? "" : "/"}`);
    },
    read: (path) => (isFile(path) ? readFileSync(join(folder, path)) : undefined),
    write(path, bytes): void {
      const target = join(folder, path);
      mkdirSync(path.endsWith("/") ? target : dirname(target), { recursive: true });
      if (path.endsWith("/")) return;
      const draft = `${target}.${process.pid}.tmp`;
      writeFileSync(draft, bytes);
      renameSync(draft, target);
    },
  };
}
