import { constants } from "node:os";
import { type ParseArgsConfig, parseArgs } from "node:util";
import { EXIT_USAGE, isUsersFault, RUN_FLAGS, UsageError, wholeNumber } from "../headless/options.js";
import { build } from "./build.js";
import { play } from "./compiler.js";
import { dev } from "./dev.js";
import { findGame } from "./game.js";

const HELP = `Runs a game for the DOME engine in a browser.
GAME is a folder, a .wren file or an .egg. By default it is the working folder.

wren2js-dome dev [GAME]            Serve the game, and reload it at each edit
  --port N                         Default: 8080. With 0, any free one

wren2js-dome build [GAME] -o DIR   Write a static site
  --zip                            Also write DIR/game.zip, which itch.io takes
  --id NAME                        Keep the game's saves under this name, wherever it is served

wren2js-dome run [GAME] [-- ARGS]  Play the game in Node, with no window
  --frames N                       Default: 60
  --input FILE                     Lines such as "10 press space", or - to read them from standard input
  --screenshot FILE                Write the last frame as a PNG
  --saves DIR                      Keep saves there, and not only in memory
  --time SECONDS                   Fix Platform.time, and so the seed of Random.new()
  --timing                         Report how long the frames took`;

const BUILD_FLAGS = {
  output: { type: "string", short: "o" },
  zip: { type: "boolean" },
  id: { type: "string" },
} as const;

function parse<Flags extends ParseArgsConfig["options"]>(args: string[], options: Flags) {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length > 1) throw new UsageError(`Name one game, and not ${positionals.length}.`);
  return { values, game: positionals[0] };
}

async function dispatch([command, ...args]: string[]): Promise<number> {
  const ownArgs = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if ([command, ...ownArgs].some((word) => word === "--help" || word === "-h")) {
    console.log(HELP);
    return 0;
  }
  if (command === "dev") {
    const { values, game } = parse(args, { port: { type: "string", default: "8080" } } as const);
    const port = wholeNumber("--port", values.port);
    if (port > 65535) throw new UsageError("--port must be at most 65535.");
    await dev(game, port);
    return 0;
  }
  if (command === "build") {
    const { values, game } = parse(args, BUILD_FLAGS);
    if (!values.output) throw new UsageError("Name a folder for the site, with -o DIR.");
    if (values.id === "") throw new UsageError("--id needs a name.");
    return build(findGame(game), { ...values, output: values.output });
  }
  if (command === "run") {
    const { values, game } = parse(ownArgs, RUN_FLAGS);
    const flags = Object.entries(values).map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`));
    return play(findGame(game), [...flags, ...args.slice(ownArgs.length)]);
  }
  throw new UsageError(`${command === undefined ? "" : `There is no command "${command}".\n\n`}${HELP}`);
}

/** Runs the command line, and gives the exit code. */
export async function main(words: string[]): Promise<number> {
  // A signal would otherwise skip the handlers that remove temporary files and stop the compiler.
  for (const signal of ["SIGINT", "SIGTERM"] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  try {
    return await dispatch(words);
  } catch (error) {
    if (!isUsersFault(error)) throw error;
    console.error(error.message);
    return EXIT_USAGE;
  }
}
