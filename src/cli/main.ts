import { Bundle } from "../integrations/fast-start/bundles.js";
import { CHECK_FLAGS } from "./commands/check.js";
import { COMMANDS } from "./commands/names.js";
import { RUN_FLAGS, runWith } from "./commands/run.js";
import { exitCodeOf } from "./exit-codes.js";
import type * as CheckBundle from "./fast-start/check-bundle.js";
import { readPlainFlags } from "./fast-start/plain-flags.js";
import { splitRunWords } from "./run/script-arguments.js";

/** Gives nothing if the words need yargs. */
function runPlainly(words: string[]): Promise<number> | number | undefined {
  const [first = "", ...rest] = words;
  if (first === "check") {
    const { values, operands = [] } = readPlainFlags(rest, CHECK_FLAGS) ?? {};
    if (values === undefined || operands.length === 0) return undefined;
    return new Bundle<typeof CheckBundle>("check").load().check(operands, values);
  }
  if (first !== "run" && COMMANDS.includes(first)) return undefined;
  const run = splitRunWords(first === "run" ? rest : words);
  const plain = run.input && readPlainFlags(run.flags, RUN_FLAGS);
  return plain?.operands.length === 0 ? runWith(run, plain.values) : undefined;
}

/** Runs the command line, and gives the exit code. */
export async function main(words: string[]): Promise<number> {
  try {
    return await (runPlainly(words) ?? (await import("./command-line.js")).parseAndRun(words));
  } catch (error) {
    return exitCodeOf(error);
  }
}
