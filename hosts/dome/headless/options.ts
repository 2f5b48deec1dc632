import { parseArgs } from "node:util";

/** The user's mistake. It ends the command with a message, and no stack trace. */
export class UsageError extends Error {}

export const EXIT_USAGE = 64;

/** The flags of `run`. The command passes them on to the process that plays the game. */
export const RUN_FLAGS = {
  frames: { type: "string" },
  input: { type: "string" },
  screenshot: { type: "string" },
  saves: { type: "string" },
  time: { type: "string" },
  timing: { type: "boolean" },
} as const;

export interface RunOptions {
  frames: number;
  input?: string;
  screenshot?: string;
  saves?: string;
  time: number | undefined;
  timing?: boolean;
  gameArguments: string[];
}

export function wholeNumber(flag: string, given: string): number {
  if (!/^\d{1,15}$/.test(given)) throw new UsageError(`${flag} must be a whole number, and is "${given}".`);
  return Number(given);
}

export function runOptionsOf(args: string[]): RunOptions {
  const { values, positionals } = parseArgs({ args, options: RUN_FLAGS, allowPositionals: true });
  const time = values.time === undefined ? undefined : wholeNumber("--time", values.time);
  return { ...values, frames: wholeNumber("--frames", values.frames ?? "60"), time, gameArguments: positionals };
}

/** Whether an error is for the user to mend: a wrong flag, or a file that cannot be read or written. */
export function isUsersFault(error: unknown): error is Error {
  const code = error instanceof Error && "code" in error ? `${error.code}` : "";
  return error instanceof UsageError || /^(ERR_PARSE_ARGS|E[A-Z]+$)/.test(code);
}
