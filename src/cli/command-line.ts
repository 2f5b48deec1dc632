import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import yargs, { type Argv } from "yargs";
import { PACKAGE_FOLDER } from "../integrations/installation.js";
import { CommandError, EXIT_USAGE } from "./exit-codes.js";
import * as flags from "./flags.js";
import { COMMANDS } from "./main.js";
import { DEFAULT_STACK_SIZE_MB, runCommand } from "./run/command.js";
import { type RunWords, splitRunWords } from "./run/script-arguments.js";

const EXAMPLES: [string, string][] = [
  ["$0 main.wren one two", "Run a program, with two arguments"],
  [`$0 run -e 'System.print(6 * 7)'`, "Run code from the command line"],
  ["$0 build main.wren -o out", "Write ES modules; run them with node out/main.js"],
  ["$0 build main.wren --bundle -o app.mjs", "Write one self-contained file"],
  ["$0 check *.wren", "Report errors, and run nothing"],
  ["$0 bench main.wren", "Compare with the C interpreter"],
];

const { version }: { version: string } = JSON.parse(readFileSync(join(PACKAGE_FOLDER, "package.json"), "utf8"));

function usageError(message: string): never {
  throw new CommandError(`${message}\nRun 'wren2js --help' for usage.`, EXIT_USAGE);
}

/** Each command loads its code when it runs, so that none pays for the others. */
function defineCommands(parser: Argv, run: RunWords | undefined, finish: (exitCode: number) => void): Argv {
  const { extensions, assert, target } = flags;
  return parser
    .command(
      "run",
      "Run a program: FILE, - for standard input, or -e CODE",
      (command) =>
        command.usage("$0 run [flags] FILE [ARGS...]\n\nEverything after FILE belongs to the script.").options({
          eval: { alias: "e", type: "string", describe: "Run this code instead of a file" },
          extensions,
          assert,
          "stack-size": { ...flags.stackSize, default: DEFAULT_STACK_SIZE_MB },
        }),
      async ({ extensions, assert, stackSize }) => {
        const { input = usageError("Name a file to run."), scriptArguments = [] } = run ?? {};
        if ("path" in input && COMMANDS.includes(input.path) && !existsSync(input.path)) {
          usageError(`Flags go after the command: wren2js ${input.path} [flags].`);
        }
        finish(await runCommand({ input, scriptArguments, options: { extensions, assert } }, stackSize));
      },
    )
    .command(
      "build <files..>",
      "Compile to JavaScript",
      (command) =>
        command.positional("files", flags.files).options({
          output: {
            alias: "o",
            type: "string",
            demandOption: true,
            requiresArg: true,
            describe: "A folder, or with --bundle a file",
          },
          bundle: flags.toggle("Write one self-contained file"),
          minify: flags.toggle("Minify the bundle"),
          dts: flags.toggle("Write TypeScript declarations too"),
          watch: flags.toggle("Build again when a source changes"),
          target,
          extensions,
          assert,
          "stack-size": flags.stackSize,
        }),
      async ({ files, stackSize, ...options }) => {
        if (typeof options.output !== "string" || options.output === "") usageError("-o needs one path.");
        if (options.bundle && files.length > 1) usageError("--bundle takes one file.");
        if (options.bundle && /\.cjs$/.test(options.output)) usageError("A bundle is an ES module: name it .mjs.");
        if (options.bundle && /^-$|[/\\]$/.test(options.output)) usageError("With --bundle, -o names a file.");
        if (options.minify && !options.bundle) usageError("--minify needs --bundle.");
        if (stackSize && options.target === "browser") usageError("--stack-size needs Node, so not --target browser.");
        const { buildCommand } = await import("./build/command.js");
        finish(await buildCommand(files, { ...options, stackSizeMb: stackSize }));
      },
    )
    .command(
      "check <files..>",
      "Report errors, and run nothing",
      (command) => command.positional("files", flags.files).options({ extensions, target }),
      async (options) => finish((await import("./check.js")).checkCommand(options.files, options)),
    )
    .command(
      "repl",
      "Try Wren interactively",
      (command) => command.options({ extensions, assert }),
      async ({ extensions, assert }) =>
        finish(await (await import("./repl/command.js")).replCommand({ extensions, assert }, version)),
    )
    .command(
      "bench <files..>",
      "Time programs against the C interpreter",
      (command) =>
        command.positional("files", flags.files).options({
          interpreter: { type: "string", requiresArg: true, describe: "Default: $WREN, or wren_cli on the PATH" },
          runs: flags.runs,
          json: flags.toggle("Print the results as JSON"),
        }),
      async (options) => finish(await (await import("./bench/command.js")).benchCommand(options.files, options)),
    );
}

/** `run` may be left out, and so may `repl` on a terminal. */
function withCommand(words: string[]): string[] {
  const [first] = words;
  if (first === undefined) return process.stdin.isTTY ? ["repl"] : words;
  return [...COMMANDS, "--help", "-h", "--version", "-v"].includes(first) ? words : ["run", ...words];
}

export async function parseAndRun(given: string[]): Promise<number> {
  let exitCode = 0;
  try {
    const words = withCommand(given);
    const run = words[0] === "run" ? splitRunWords(words.slice(1)) : undefined;
    const parser = yargs(run ? ["run", ...run.flags] : words)
      .scriptName("wren2js")
      .usage("Compiles Wren to JavaScript, and runs it.\n\n$0 FILE [ARGS...]\n$0 COMMAND [flags]")
      .example(EXAMPLES)
      .version(version)
      .alias({ help: "h", version: "v" })
      .locale("en")
      .wrap(Math.min(process.stdout.columns || 100, 100))
      .demandCommand(1, "Name a file or a command.")
      .strict()
      .exitProcess(false)
      .fail((message, error) => {
        if (message) usageError(message);
        throw error;
      });
    await defineCommands(parser, run, (code) => {
      exitCode = code;
    }).parseAsync();
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    console.error(error.message);
    return error.exitCode;
  }
  return exitCode;
}
