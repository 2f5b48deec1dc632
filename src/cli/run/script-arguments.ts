import { CommandError, EXIT_USAGE } from "../exit-codes.js";
import type { RunJob } from "./job.js";

const FLAGS_WITH_VALUES = ["--stack-size", "--assert", "--host"];

export interface RunWords {
  flags: string[];
  input: RunJob["input"] | undefined;
  scriptArguments: string[];
}

/** Splits the words after `run` where the program is named, since everything after that belongs to the script. */
export function splitRunWords(words: string[]): RunWords {
  for (let index = 0; index < words.length; index++) {
    const [word = "", next] = words.slice(index);
    const found = (input: RunJob["input"], length: number): RunWords => ({
      flags: words.slice(0, index),
      input,
      scriptArguments: words.slice(index + length),
    });
    if (word === "-e" || word === "--eval") {
      if (next === undefined) throw new CommandError(`${word} needs the code to run.`, EXIT_USAGE);
      return found({ code: next }, 2);
    }
    if (word.startsWith("--eval=")) return found({ code: word.slice("--eval=".length) }, 1);
    if (word === "--" && next !== undefined) return found({ path: next }, 2);
    if (word === "-" || !word.startsWith("-")) return found({ path: word }, 1);
    if (FLAGS_WITH_VALUES.includes(word)) index++;
  }
  return { flags: words, input: undefined, scriptArguments: [] };
}
