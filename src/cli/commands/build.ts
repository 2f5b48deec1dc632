import * as flags from "../flags.js";
import { type Definition, usageError } from "./definition.js";

export const defineBuild: Definition = (parser, finish) =>
  parser.command(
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
        target: flags.target,
        ...flags.language,
        "stack-size": flags.stackSize,
      }),
    async ({ files, stackSize, ...options }) => {
      if (typeof options.output !== "string" || options.output === "") usageError("-o needs one path.");
      if (options.bundle && files.length > 1) usageError("--bundle takes one file.");
      if (options.bundle && /\.cjs$/.test(options.output)) usageError("A bundle is an ES module: name it .mjs.");
      if (options.bundle && /^-$|[/\\]$/.test(options.output)) usageError("With --bundle, -o names a file.");
      if (options.minify && !options.bundle) usageError("--minify needs --bundle.");
      if (stackSize && options.target === "browser") usageError("--stack-size needs Node, so not --target browser.");
      const { buildCommand } = await import("../build/command.js");
      finish(await buildCommand(files, { ...options, stackSizeMb: stackSize }));
    },
  );
