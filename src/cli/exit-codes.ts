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

/** The reason in a system error, without Node's code before it and the call after it. */
export function reasonOf(error: unknown): string {
  const { message } = error as Error;
  return /^[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
