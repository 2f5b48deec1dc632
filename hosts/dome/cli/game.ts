import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, parse, resolve } from "node:path";
import { parseTar } from "nanotar";
import { isInside } from "../headless/assets.js";
import { UsageError } from "../headless/options.js";

export interface Game {
  name: string;
  /** Its real path. For an egg, it is where that was unpacked. */
  folder: string;
  entry: string;
  /** The folder or the egg that the user edits. */
  origin: string;
}

let scratch: string | undefined;

/** A new folder, which is removed when the process ends. */
export function temporaryFolder(): string {
  if (scratch === undefined) {
    const made = realpathSync(mkdtempSync(join(tmpdir(), "wren2js-dome-")));
    process.on("exit", () => rmSync(made, { recursive: true, force: true }));
    scratch = made;
  }
  return mkdtempSync(join(scratch, "part-"));
}

/** An egg is a tar file. Only its plain files are taken, and none that would land outside the folder. */
function unpack(egg: string): string {
  const folder = temporaryFolder();
  const contents = readFileSync(egg);
  try {
    for (const { name, type, data = new Uint8Array() } of parseTar(new Uint8Array(contents))) {
      const path = resolve(folder, name.replaceAll("\\", "/"));
      if (type !== "file" || !isInside(folder, path)) continue;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, data);
    }
  } catch {
    throw new UsageError(`${egg} is damaged, or is no egg.`);
  }
  if (!existsSync(join(folder, "main.wren"))) throw new UsageError(`There is no main.wren in ${egg}.`);
  return folder;
}

function entryIn(folder: string): string {
  const found = ["main.wren", "game.egg"].map((name) => join(folder, name)).find(existsSync);
  if (found === undefined) throw new UsageError(`There is no main.wren or game.egg in ${resolve(folder)}.`);
  return found;
}

/** It takes a folder, a Wren file or an egg. */
export function findGame(given = "."): Game {
  if (!existsSync(given)) throw new UsageError(`Could not find the game "${given}".`);
  const path = statSync(given).isDirectory() ? entryIn(given) : given;
  const { name: stem, ext } = parse(path);
  const home = realpathSync(dirname(path));
  const name = stem === "main" || stem === "game" ? basename(home) : stem;
  if (ext === ".wren") return { name, folder: home, entry: join(home, basename(path)), origin: home };
  if (ext !== ".egg") throw new UsageError(`A game is a folder, a .wren file or an .egg, and "${given}" is none.`);
  const folder = unpack(path);
  return { name, folder, entry: join(folder, "main.wren"), origin: resolve(path) };
}
