import * as flags from "../flags.js";
import type { Definition } from "./definition.js";

export const CHECK_FLAGS = {
  extensions: flags.extensions,
  target: flags.target,
  host: flags.host,
  strict: flags.toggle("Fail if there is a warning"),
  json: flags.toggle("Print the diagnostics as JSON, on standard output"),
} as const;

export const defineCheck: Definition = (parser, finish) =>
  parser.command(
    "check <files..>",
    "Report errors and warnings, and run nothing",
    (command) =>
      command
        .positional("files", { ...flags.files, describe: "Wren source files, or folders of them" })
        .options(CHECK_FLAGS),
    async (options) => finish((await import("../check.js")).checkCommand(options.files, options)),
  );
