import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { CommandError, EXIT_UNAVAILABLE } from "../exit-codes.js";

export const NO_INTERPRETER =
  "No Wren interpreter was found. Pass --interpreter PATH, set WREN, or put wren_cli on the PATH.";

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function searchPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]).find(isExecutable);
}

/** One that was asked for by name must exist. */
export function findInterpreter(requested = process.env.WREN): string | undefined {
  if (!requested) return searchPath("wren_cli");
  const found = isExecutable(requested)
    ? resolve(requested)
    : basename(requested) === requested && searchPath(requested);
  if (!found) throw new CommandError(`Could not find an interpreter at "${requested}".`, EXIT_UNAVAILABLE);
  return found;
}
