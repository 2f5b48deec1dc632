import { fstatSync } from "node:fs";
import { isatty } from "node:tty";
import yargs from "yargs";
import { installedVersion } from "../integrations/installation.js";
import { defineBench } from "./commands/bench.js";
import { defineBuild } from "./commands/build.js";
import { defineCheck } from "./commands/check.js";
import { usageError } from "./commands/definition.js";
import { defineFmt } from "./commands/fmt.js";
import { defineLsp } from "./commands/lsp.js";
import { COMMANDS } from "./commands/names.js";
import { defineRepl } from "./commands/repl.js";
import { defineRun } from "./commands/run.js";
import { exitCodeOf } from "./exit-codes.js";
import { handleOutputErrors } from "./output-errors.js";
import { splitRunWords } from "./run/script-arguments.js";

const EXAMPLES: [string, string][] = [
  ["$0 main.wren one two", "Run a program, with two arguments"],
  [`$0 run -e 'System.print(6 * 7)'`, "Run code from the command line"],
  ["$0 build main.wren -o out", "Write ES modules; run them with node out/main.js"],
  ["$0 build main.wren --bundle -o app.mjs", "Write one self-contained file"],
  ["$0 check *.wren", "Report errors, and run nothing"],
  ["$0 fmt src", "Format the Wren files in a folder"],
  ["$0 bench main.wren", "Compare with the C interpreter"],
];

/** With no words at all, a terminal gets the REPL, and what comes from a pipe or a file is a script. */
function impliedWords(): string[] {
  if (isatty(0)) return ["repl"];
  return fstatSync(0).isCharacterDevice() ? [] : ["run", "-"];
}

/** `run` may be left out. */
function withCommand(words: string[]): string[] {
  const [first] = words;
  if (first === undefined) return impliedWords();
  return [...COMMANDS, "--help", "-h", "--version", "-v"].includes(first) ? words : ["run", ...words];
}

export async function parseAndRun(given: string[]): Promise<number> {
  let exitCode = 0;
  try {
    const words = withCommand(given);
    const run = words[0] === "run" ? splitRunWords(words.slice(1)) : undefined;
    // A program, and the language server, see to their own streams.
    if (run === undefined && words[0] !== "lsp") handleOutputErrors();
    const parser = yargs(run ? ["run", ...run.flags] : words)
      .scriptName("wren2js")
      .usage("Compiles Wren to JavaScript, and runs it.\n\n$0 FILE [ARGS...]\n$0 COMMAND [flags]")
      .example(EXAMPLES)
      .version(installedVersion())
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
    for (const define of [defineRun(run), defineBuild, defineCheck, defineFmt, defineLsp, defineRepl, defineBench]) {
      define(parser, (code) => {
        exitCode = code;
      });
    }
    await parser.parseAsync();
  } catch (error) {
    return exitCodeOf(error);
  }
  return exitCode;
}
