import { HostError } from "../integrations/hosts/host.js";

// From BSD's sysexits.h, as wren_cli's are.
export const EXIT_USAGE = 64;
export const EXIT_COMPILE_ERROR = 65;
export const EXIT_NO_INPUT = 66;
export const EXIT_UNAVAILABLE = 69;
export const EXIT_CANNOT_CREATE = 73;

/** Ends a command with a message, and no stack trace. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode: number,
    /** The files that are at fault, which a watcher must then watch. */
    readonly paths: readonly string[] = [],
  ) {
    super(message);
  }
}

/** Prints the message of an error that is the user's, and gives its code. Any other is ours, and is thrown on. */
export function exitCodeOf(error: unknown): number {
  if (!(error instanceof CommandError || error instanceof HostError)) throw error;
  console.error(error.message);
  return error instanceof CommandError ? error.exitCode : EXIT_NO_INPUT;
}

/** The reason in a system error, without Node's code before it and the call after it. */
export function reasonOf(error: unknown): string {
  const { message } = error as Error;
  return /^[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
