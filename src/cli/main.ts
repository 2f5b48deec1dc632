import { loadBundle } from "../integrations/fast-start/bundles.js";
import { COMMANDS } from "./commands/names.js";
import type * as CheckBundle from "./fast-start/check-bundle.js";
import { runCommand } from "./run/command.js";

const isFlag = (word: string): boolean => word.startsWith("-");

/** Runs the command line, and gives the exit code. */
export async function main(words: string[]): Promise<number> {
  // With no flag there is nothing to parse, and loading yargs takes longer than a small program.
  const [path, ...rest] = words[0] === "run" ? words.slice(1) : words;
  if (path !== undefined && !isFlag(path) && (words[0] === "run" || !COMMANDS.includes(path))) {
    return runCommand({ input: { path }, scriptArguments: rest, options: {} });
  }
  if (path === "check" && rest.length > 0 && !rest.some(isFlag))
    return loadBundle<typeof CheckBundle>("check").check(rest);
  const { parseAndRun } = await import("./command-line.js");
  return parseAndRun(words);
}
