import * as flags from "../flags.js";
import type { Definition } from "./definition.js";

export const defineCheck: Definition = (parser, finish) =>
  parser.command(
    "check <files..>",
    "Report errors, and run nothing",
    (command) =>
      command.positional("files", flags.files).options({ extensions: flags.extensions, target: flags.target }),
    async (options) => finish((await import("../check.js")).checkCommand(options.files, options)),
  );
