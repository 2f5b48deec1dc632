import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { FileStore, SaveStore } from "../engine/services.js";
import { listAssets } from "./assets.js";

export function assetsIn(folder: string): FileStore {
  let listed: Set<string> | undefined;
  const paths = (): Set<string> => {
    listed ??= new Set(listAssets(folder).files);
    return listed;
  };
  return { paths, read: (path) => (paths().has(path) ? readFileSync(join(folder, path)) : undefined) };
}

export function savesInMemory(): SaveStore {
  const saved = new Map<string, Uint8Array>();
  return { paths: () => saved.keys(), read: (path) => saved.get(path), write: (path, bytes) => saved.set(path, bytes) };
}

/** Each save is a plain file, at its path in the game's tree. */
export function savesIn(folder: string): SaveStore {
  const isFile = (path: string): boolean => existsSync(join(folder, path)) && statSync(join(folder, path)).isFile();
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
