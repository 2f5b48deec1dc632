import { COMMANDS } from "./commands/names.js";
import { runCommand } from "./run/command.js";

/** Runs the command line, and gives the exit code. */
export async function main(words: string[]): Promise<number> {
  // With no flag before the file there is nothing to parse, and loading yargs takes longer than a small program.
  const [path, ...scriptArguments] = words[0] === "run" ? words.slice(1) : words;
  if (path !== undefined && !path.startsWith("-") && (words[0] === "run" || !COMMANDS.includes(path))) {
    return runCommand({ input: { path }, scriptArguments, options: {} });
  }
  const { parseAndRun } = await import("./command-line.js");
  return parseAndRun(words);
}
