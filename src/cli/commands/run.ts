import { existsSync } from "node:fs";
import { languageOptionsOf } from "../../program/options.js";
import type { FlagValues } from "../fast-start/plain-flags.js";
import * as flags from "../flags.js";
import { runCommand } from "../run/command.js";
import type { RunWords } from "../run/script-arguments.js";
import { type Definition, usageError } from "./definition.js";
import { COMMANDS } from "./names.js";

export const RUN_FLAGS = {
  eval: { alias: "e", type: "string", describe: "Run this code instead of a file" },
  host: flags.host,
  ...flags.language,
  "stack-size": flags.stackSize,
  inspect: { type: "string", describe: "Let a debugger attach, at --inspect=[HOST:]PORT if given" },
  "inspect-brk": { type: "string", describe: "The same, and wait for it before the first statement" },
  watch: flags.toggle("Run again when a source changes"),
  profile: { type: "string", describe: "Print the hottest methods, and write --profile=FILE.cpuprofile if given" },
} as const;

export async function runWith(run: RunWords | undefined, values: FlagValues<typeof RUN_FLAGS>): Promise<number> {
  const { stackSize, inspect: port, inspectBrk, host, profile } = values;
  const { input = usageError("Name a file to run."), scriptArguments = [] } = run ?? {};
  if ("path" in input && run?.flags.length && COMMANDS.includes(input.path) && !existsSync(input.path)) {
    usageError(`Flags go after the command: wren2js ${input.path} [flags].`);
  }
  if (values.watch && "path" in input && input.path === "-") usageError("--watch needs a file to run.");
  if (values.watch) return (await import("../watch/command.js")).watchCommand(run?.flags ?? [], input, scriptArguments);
  const address = inspectBrk ?? port;
  const inspect = address === undefined ? undefined : { address, breaksAtStart: inspectBrk !== undefined };
  const options = languageOptionsOf(values);
  const job = { input, scriptArguments, options, host, stackSizeMb: stackSize, inspect };
  return profile === undefined ? runCommand(job) : (await import("../profile/command.js")).profileCommand(job, profile);
}

export const defineRun =
  (run: RunWords | undefined): Definition =>
  (parser, finish) =>
    parser.command(
      "run",
      "Run a program: FILE, - for standard input, or -e CODE",
      (command) =>
        command
          .usage("$0 run [flags] FILE [ARGS...]\n\nEverything after FILE belongs to the script.")
          .options(RUN_FLAGS),
      async (values) => finish(await runWith(run, values)),
    );
