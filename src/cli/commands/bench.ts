import { expandWildcards } from "../../integrations/wildcards.js";
import * as flags from "../flags.js";
import { type Definition, usageError } from "./definition.js";

function patternOf(source: string): RegExp {
  try {
    return new RegExp(source);
  } catch (error) {
    return usageError(`--ignore takes a regular expression. ${(error as Error).message}.`);
  }
}

export const defineBench: Definition = (parser, finish) =>
  parser.command(
    "bench <files..>",
    "Time programs against the C interpreter",
    (command) =>
      command
        .usage("$0 bench [flags] FILE... [-- ARGS...]\n\nEverything after -- belongs to the programs.")
        .parserConfiguration({ "populate--": true, "parse-positional-numbers": false })
        .positional("files", flags.files)
        .options({
          interpreter: { type: "string", requiresArg: true, describe: "Default: $WREN, or wren_cli on the PATH" },
          runs: flags.runs,
          stdin: { type: "string", requiresArg: true, describe: "A file that every run gets as its input" },
          ignore: {
            type: "string",
            array: true,
            nargs: 1,
            describe: "Do not compare the lines that match this pattern",
          },
          bundle: flags.toggle("Also time each program as a minified bundle"),
          warm: flags.toggle("Time wren2js with the program in its cache"),
          json: flags.toggle("Print the results as JSON"),
        }),
    async ({ files, ignore = [], "--": rest = [], ...options }) => {
      if (Array.isArray(options.stdin)) usageError("--stdin takes one file.");
      const { benchCommand } = await import("../bench/command.js");
      finish(
        await benchCommand(files.flatMap(expandWildcards), {
          ...options,
          ignore: ignore.map(patternOf),
          scriptArguments: rest as string[],
        }),
      );
    },
  );
