// Each saved file is one item of localStorage: its format's version, a colon, and then one character for each byte.
import type { SaveStore } from "../engine/services.js";
import { game } from "./page.js";

const VERSION = "1:";
const owner = game.isIdUnique ? [game.id] : [game.id, new URL(".", location.href).pathname];
const PREFIX = `wren2js-dome ${JSON.stringify(owner)} `;

/** A browser may deny a page its store. The game then finds no saves, and cannot make any. */
function readableStore(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export const saves: SaveStore = {
  paths: () =>
    Object.keys(readableStore() ?? {}).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : [])),

  read(path): Uint8Array | undefined {
    const item = readableStore()?.getItem(PREFIX + path) ?? undefined;
    if (item === undefined) return undefined;
    if (!item.startsWith(VERSION)) throw new Error(`${path} was saved by a later version of wren2js-dome.`);
    return Uint8Array.from(item.slice(VERSION.length), (character) => character.charCodeAt(0));
  },

  write(path, bytes): void {
    const item = VERSION + Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    try {
      localStorage.setItem(PREFIX + path, item);
    } catch (error) {
      const isFull = (error as Error).name === "QuotaExceededError";
      throw new Error(isFull ? "the browser's store is full." : "the browser does not let this page store anything.");
    }
  },
};

/** The PNG files that the game saved on earlier visits. */
export function savedPictures(): Uint8Array[] {
  const isPicture = (path: string): boolean =>
    localStorage.getItem(PREFIX + path)?.startsWith(`${VERSION}\x89PNG`) === true;
  return [...saves.paths()].filter(isPicture).flatMap((path) => saves.read(path) ?? []);
}
