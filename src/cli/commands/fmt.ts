import * as flags from "../flags.js";
import { type Definition, usageError } from "./definition.js";

export const defineFmt: Definition = (parser, finish) =>
  parser.command(
    "fmt",
    "Format files and folders, or - for standard input",
    // yargs drops a lone `-` from a list of positionals, so the paths are taken as they come.
    (command) =>
      command
        .usage("$0 fmt [--check] FILE|FOLDER|-...")
        .options({ check: flags.toggle("List the files that would change, and write nothing") })
        .parserConfiguration({ "parse-positional-numbers": false })
        .strict(false)
        .strictOptions(),
    async ({ _: words, check }) => {
      const paths = words.slice(1).map(String);
      if (paths.length === 0) usageError("Name a file or a folder to format, or - for standard input.");
      finish(await (await import("../fmt/command.js")).fmtCommand(paths, check));
    },
  );
