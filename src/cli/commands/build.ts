import { expandWildcards } from "../../integrations/wildcards.js";
import * as flags from "../flags.js";
import { type Definition, usageError } from "./definition.js";

/** A flag that takes one value each time that it is given. */
function repeated(describe: string): { type: "string"; array: true; nargs: 1; describe: string } {
  return { type: "string", array: true, nargs: 1, describe };
}

export const defineBuild: Definition = (parser, finish) =>
  parser.command(
    "build <files..>",
    "Compile to JavaScript, or to plain Wren 0.4",
    (command) =>
      command.positional("files", flags.files).options({
        output: {
          alias: "o",
          type: "string",
          requiresArg: true,
          describe: "A folder, or with --bundle a file",
        },
        bundle: flags.toggle("Write one self-contained file"),
        minify: flags.toggle("Minify the bundle"),
        dts: flags.toggle("Write TypeScript declarations too"),
        "dts-beside": flags.toggle("Write NAME.d.wren.ts beside each file, for TypeScript that imports it"),
        external: repeated("A JavaScript package or file to leave out of the output"),
        include: repeated("A module to hold for evaluated code, though nothing else imports it"),
        exports: repeated("The only variables to export, as a,b; or none. The program may then run faster"),
        strict: flags.toggle("Fail if there is a warning"),
        watch: flags.toggle("Build again when a source changes"),
        target: { ...flags.target, choices: [...flags.target.choices, "wren"] as const },
        host: flags.host,
        ...flags.language,
        "stack-size": flags.stackSize,
      }),
    async ({ files: patterns, stackSize, external = [], include = [], exports, target, ...options }) => {
      const files = patterns.flatMap(expandWildcards);
      const { output = "" } = options;
      const needsOutput = !options.dtsBeside || options.bundle || options.dts;
      if (options.output === undefined && needsOutput) usageError("Missing required argument: output");
      if (typeof output !== "string" || options.output === "") usageError("-o needs one path.");
      if (external.includes("")) usageError("--external needs the name of a package or a file.");
      if (options.bundle && files.length > 1) usageError("--bundle takes one file.");
      if (options.bundle && /\.cjs$/.test(output)) usageError("A bundle is an ES module: name it .mjs.");
      if (options.bundle && /^-$|[/\\]$/.test(output)) usageError("With --bundle, -o names a file.");
      if (options.minify && !options.bundle) usageError("--minify needs --bundle.");
      const names = exports?.flatMap((list) => list.split(",").map((name) => name.trim()));
      if (names?.includes("")) usageError("--exports needs names with commas between them, or none.");
      const exported = names?.join() === "none" ? [] : names;
      const common = { ...options, external, include, exported, stackSizeMb: stackSize };
      const { buildCommand } = await import("../build/command.js");
      if (target !== "wren") return finish(await buildCommand(files, { ...common, target }));
      const { buildPlainWren, refuseJavaScriptFlags } = await import("../plain-wren/command.js");
      refuseJavaScriptFlags(common);
      finish(await buildCommand(files, { ...common, target: "node" }, buildPlainWren));
    },
  );
