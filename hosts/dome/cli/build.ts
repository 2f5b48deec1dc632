import { existsSync, mkdirSync, readdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { isInside, listAssets, OUTPUT_MARK } from "../headless/assets.js";
import { UsageError } from "../headless/options.js";
import { compile } from "./compiler.js";
import type { Game } from "./game.js";
import { siteOf } from "./site.js";

const EXIT_COMPILE_ERROR = 65;
const ZIP = "game.zip";
const MARK_TEXT = "wren2js-dome wrote this folder, and replaces its files at each build.\n";

export interface BuildOptions {
  output: string;
  zip?: boolean;
  id?: string;
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

function checkOutput(output: string, game: Game): void {
  if (!existsSync(output)) return;
  if (!statSync(output).isDirectory()) throw new UsageError(`${output} is a file, and -o names a folder.`);
  if (isInside(realpathSync(output), game.folder)) throw new UsageError(`${output} holds the game. Name a new folder.`);
  const names = readdirSync(output).filter((name) => !name.startsWith("."));
  if (names.includes(OUTPUT_MARK)) return;
  // Within the game, the mark would also hide all else in the folder from later builds.
  const isAssets = isInside(game.folder, realpathSync(output));
  const inTheWay = names.find((name) => isAssets || /^(index\.html|game\.(js|data|zip))$/.test(name));
  if (inTheWay) throw new UsageError(`${output} has ${inTheWay}, which wren2js-dome did not write. Name a new folder.`);
}

export async function build(game: Game, { output, zip, id }: BuildOptions): Promise<number> {
  checkOutput(resolve(output), game);
  const { script, report } = await compile(game, ["--minify"]);
  process.stderr.write(report);
  if (script === undefined) return EXIT_COMPILE_ERROR;

  const { files, skipped } = listAssets(game.folder);
  const site = siteOf(game, { script, assets: files, id });
  if (zip)
    site.set(ZIP, zipSync(Object.fromEntries([...site].map(([name, contents]) => [name, Buffer.from(contents)]))));
  site.set(OUTPUT_MARK, MARK_TEXT);
  mkdirSync(output, { recursive: true });
  for (const [name, contents] of site) writeFileSync(join(output, name), contents);

  for (const path of files) console.log(`Packed ${path} (${kilobytes(statSync(join(game.folder, path)).size)})`);
  for (const [path, reason] of skipped) console.log(`Left out ${path}: ${reason}`);
  const sizes = `${kilobytes(gzipSync(script).length)} of gzipped JavaScript`;
  console.log(`Wrote ${output}: ${sizes}, and ${kilobytes(site.get("game.data")?.length ?? 0)} of assets.`);
  if (zip) console.log(`Upload ${join(output, ZIP)} to itch.io.`);
  if (zip && id === undefined) console.log("Each upload gets a new address there, so add --id NAME to keep saves.");
  return 0;
}
