import type { Argv } from "yargs";
import { CommandError, EXIT_USAGE } from "../exit-codes.js";

/** Adds a command to the parser. Each loads its code when it runs, so that none pays for the others. */
export type Definition = (parser: Argv, finish: (exitCode: number) => void) => Argv;

export function usageError(message: string): never {
  throw new CommandError(`${message}\nRun 'wren2js --help' for usage.`, EXIT_USAGE);
}
