import * as flags from "../flags.js";
import type { Definition } from "./definition.js";

export const defineBench: Definition = (parser, finish) =>
  parser.command(
    "bench <files..>",
    "Time programs against the C interpreter",
    (command) =>
      command.positional("files", flags.files).options({
        interpreter: { type: "string", requiresArg: true, describe: "Default: $WREN, or wren_cli on the PATH" },
        runs: flags.runs,
        json: flags.toggle("Print the results as JSON"),
      }),
    async (options) => finish(await (await import("../bench/command.js")).benchCommand(options.files, options)),
  );
