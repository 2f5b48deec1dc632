// A folder's record of what builds have written to it, so that a later one can remove what it no longer makes.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { isInside, kindOf, toSlashes } from "../../integrations/disk.js";
import { type Outputs, spellingOf } from "./outputs.js";

const VERSION = 1;

/** One command's work. Every path is relative to the folder. */
interface Build {
  entries: string[];
  /** The hash of each file. */
  files: Record<string, string>;
}

const hashOf = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 16);

/** A record that cannot be understood says nothing, and so nothing is removed. */
function readBuilds(path: string): Build[] {
  try {
    const { version, builds } = JSON.parse(readFileSync(path, "utf8"));
    const isBuild = ({ entries, files }: Build): boolean =>
      entries.every((entry) => typeof entry === "string") && Object.keys(files).length > 0;
    return version === VERSION ? builds.filter(isBuild) : [];
  } catch {
    return [];
  }
}

/** One of the outputs' paths that has other content, which no build left there. */
export function findUsersFile({ folder, files }: Outputs, recordPath: string): string | undefined {
  const builds = readBuilds(recordPath);
  const isUsers = ([path, content]: [string, string | Uint8Array]): boolean => {
    const known = [hashOf(content), ...builds.map((build) => build.files[toSlashes(relative(folder, path))])];
    return kindOf(path) === "file" && !known.includes(hashOf(readFileSync(path)));
  };
  return [...files].find(isUsers)?.[0];
}

/** Adds the record to the outputs, with the files that are left over. Those of other entries, and edited ones, stay. */
export function recordOutputs(outputs: Outputs, entryPaths: string[], recordPath: string): void {
  const { folder } = outputs;
  const nameOf = (path: string): string => toSlashes(relative(folder, path));
  const made = [...outputs.files].map(([path, content]) => [nameOf(path), hashOf(content)]);
  // Once it is there, it is the user's.
  const files = Object.fromEntries(made.filter(([name]) => name !== "package.json"));
  const current: Build = { entries: entryPaths.map(nameOf), files };

  const wasRenamed = (path: string): boolean => !existsSync(path) && entryPaths.map(dirname).includes(dirname(path));
  const isReplaced = ({ entries }: Build): boolean =>
    entries.every((entry) => current.entries.includes(entry) || wasRenamed(resolve(folder, entry)));
  const earlier = readBuilds(recordPath);
  const builds = [...earlier.filter((build) => !isReplaced(build)), current];
  builds.sort((left, right) => (`${left.entries}` < `${right.entries}` ? -1 : 1));
  outputs.files.set(recordPath, JSON.stringify({ version: VERSION, builds }));

  // Where case is ignored, a name that differs only by case is the same file.
  const kept = new Set(
    builds.flatMap((build) => Object.keys(build.files)).map((name) => spellingOf(resolve(folder, name))),
  );
  outputs.stale = earlier
    .flatMap((build) => Object.entries(build.files))
    .flatMap(([name, hash]) => {
      const path = resolve(folder, name);
      const isLeft =
        kindOf(path) === "file" && !kept.has(spellingOf(path)) && isInside(spellingOf(folder), spellingOf(path));
      return isLeft && hashOf(readFileSync(path)) === hash ? path : [];
    });
}
