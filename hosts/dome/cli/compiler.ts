// wren2js is used through its command line, as any other host could use it.
import { type StdioOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, realpathSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isHidden, isInside } from "../headless/assets.js";
import { UsageError } from "../headless/options.js";
import { type Game, temporaryFolder } from "./game.js";

const HOST = realpathSync(fileURLToPath(new URL("..", import.meta.url)));

function findWren2js(): string {
  try {
    return join(dirname(createRequire(import.meta.url).resolve("wren2js/package.json")), "bin", "wren2js.js");
  } catch {
    throw new UsageError("wren2js-dome needs wren2js to be installed beside it.");
  }
}

async function wren2js(command: string, args: string[], stdio: StdioOptions, cwd?: string): Promise<[number, string]> {
  const child = spawn(process.execPath, [findWren2js(), command, "--host", HOST, ...args], { stdio, cwd });
  const stop = (): boolean => child.kill();
  process.on("exit", stop);
  let report = "";
  child.stderr?.setEncoding("utf8").on("data", (text) => {
    report += text;
  });
  const [exitCode] = await once(child, "close");
  process.off("exit", stop);
  return [exitCode ?? 1, report];
}

/** It gives the exit code. */
export async function play({ entry }: Game, args: string[]): Promise<number> {
  const [exitCode] = await wren2js("run", [entry, ...args], "inherit");
  return exitCode;
}

export interface Compiled {
  /** Missing if there are errors. */
  script: string | undefined;
  /** The errors and warnings. */
  report: string;
}

/** The Wren files in a bundle that are neither the game's to ship, nor the host's, nor a package's. */
function straysIn(bundle: string, { folder }: Game): string[] {
  const { sources }: { sources: string[] } = JSON.parse(readFileSync(`${bundle}.map`, "utf8"));
  const paths = sources.filter((url) => url.endsWith(".wren")).map((url) => new URL(url, pathToFileURL(bundle)));
  const isShared = (path: string): boolean =>
    ["modules", "private"].some((part) => isInside(join(HOST, part), path)) ||
    path.includes(`${sep}node_modules${sep}`);
  return paths
    .map((url) => realpathSync(fileURLToPath(url)))
    .filter((path) => !isShared(path) && (!isInside(folder, path) || isHidden(folder, path)));
}

export async function compile(game: Game, flags: string[]): Promise<Compiled> {
  const folder = temporaryFolder();
  const bundle = join(folder, "game.js");
  const args = [game.entry, "--bundle", "--target", "browser", "--exports", "none", "-o", bundle, ...flags];
  try {
    const [exitCode, report] = await wren2js("build", args, ["ignore", "inherit", "pipe"], game.folder);
    if (exitCode !== 0) return { script: undefined, report };
    const [stray] = straysIn(bundle, game);
    if (stray === undefined) {
      // The map would give away the sources, and where they are.
      return { script: readFileSync(bundle, "utf8").replace(/\/\/# sourceMappingURL=.*\s*$/, ""), report };
    }
    const refusal = `The game imports ${stray}. A build takes no dotfile, and nothing from outside the game's folder.\n`;
    return { script: undefined, report: report + refusal };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
