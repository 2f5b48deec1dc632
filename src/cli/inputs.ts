import { resolve } from "node:path";
import type { SourceFiles } from "../integrations/source-files.js";
import type { ModuleSource } from "../program/unit.js";
import { CommandError, EXIT_NO_INPUT, reasonOf } from "./exit-codes.js";

/** Without a `name`, the module is named by its path. */
export function readInput(files: SourceFiles, path: string, name?: string): ModuleSource {
  try {
    return name === undefined ? files.readEntry(path) : files.readFile(name, resolve(path));
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    const message = isMissing ? `Could not find file "${path}".` : `Could not read file "${path}": ${reasonOf(error)}.`;
    throw new CommandError(message, EXIT_NO_INPUT);
  }
}
