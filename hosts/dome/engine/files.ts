// One tree of files: the game's own under /game/, with whatever it has saved laid over them.
import type { AssetStore, SaveStore } from "./services.js";

export const GAME_FOLDER = "/game/";
export const SAVES_FOLDER = "/saves/";

function absolute(path: string): string {
  const segments: string[] = [];
  for (const segment of (/^[/\\]/.test(path) ? path : GAME_FOLDER + path).split(/[/\\]/)) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.map((segment) => `/${segment}`).join("");
}

export class FileTree {
  private readonly assumed = new Set([GAME_FOLDER]);

  constructor(
    private readonly assets: AssetStore,
    private readonly saves: SaveStore,
  ) {}

  find(given: string): Uint8Array | undefined {
    const path = absolute(given);
    const found = this.saves.read(path) ?? (path.startsWith(GAME_FOLDER) ? this.asset(path) : undefined);
    return found ?? this.assets.readElsewhere?.(given);
  }

  load(path: string): Uint8Array {
    const found = this.find(path);
    if (found === undefined) throw new Error(`Could not find file: ${path}`);
    return found;
  }

  save(given: string, bytes: Uint8Array): void {
    const path = absolute(given);
    if (!this.hasFolder(`${path}/..`) || this.hasFolder(path)) throw new Error(`Could not find file: ${given}`);
    this.write(path, bytes, given);
  }

  makeFolder(given: string): void {
    if (!this.hasFolder(given)) this.write(`${absolute(given)}/`, new Uint8Array(), given);
  }

  /** Makes a folder without storing anything, which could fail. It lasts once a file is saved in it. */
  assumeFolder(given: string): void {
    this.assumed.add(`${absolute(given)}/`);
  }

  hasFolder(given: string): boolean {
    const folder = `${absolute(given)}/`;
    return this.paths().some((path) => path.startsWith(folder));
  }

  /** The names in a folder, in order. As in DOME, the folders include `.` and `..`. */
  list(given: string, kind: "files" | "folders"): string[] {
    if (!this.hasFolder(given)) throw new Error("Directory could not be opened");
    const folder = `${absolute(given)}/`;
    const names = new Set(kind === "folders" ? [".", ".."] : []);
    for (const path of this.paths().filter((path) => path.startsWith(folder))) {
      const [name, deeper] = path.slice(folder.length).split("/");
      if (name && (deeper === undefined) === (kind === "files")) names.add(name);
    }
    return [...names].sort();
  }

  private paths(): string[] {
    return [...this.assumed, ...[...this.assets.paths()].map((path) => GAME_FOLDER + path), ...this.saves.paths()];
  }

  /** A game that was written on Windows or macOS may spell a name in the wrong case. */
  private asset(path: string): Uint8Array | undefined {
    const name = path.slice(GAME_FOLDER.length);
    const isAlike = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
    return this.assets.read(name) ?? this.assets.read([...this.assets.paths()].find(isAlike) ?? name);
  }

  private write(path: string, bytes: Uint8Array, given: string): void {
    try {
      this.saves.write(path, bytes);
    } catch (error) {
      throw new Error(`Could not save ${given}: ${(error as Error).message}`);
    }
  }
}
