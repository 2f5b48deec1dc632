import { installedVersion } from "../../integrations/installation.js";
import { languageOptionsOf } from "../../program/options.js";
import * as flags from "../flags.js";
import type { Definition } from "./definition.js";

export const defineRepl: Definition = (parser, finish) =>
  parser.command(
    "repl",
    "Try Wren interactively",
    (command) => command.options(flags.language),
    async (options) =>
      finish(await (await import("../repl/command.js")).replCommand(languageOptionsOf(options), installedVersion())),
  );
