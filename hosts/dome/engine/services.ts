// What the engine needs of the place where it runs.
import type { Picture } from "./graphics/picture.js";
import type { Loop } from "./loop.js";

/** Files by path. A path that ends in `/` is a folder. */
export interface FileStore {
  paths(): Iterable<string>;
  read(path: string): Uint8Array | undefined;
}

export interface AssetStore extends FileStore {
  /** For a path as the game spelt it, which leads to no asset. */
  readElsewhere?(path: string): Uint8Array | undefined;
}

export interface SaveStore extends FileStore {
  /** If it throws, the store is as it was. */
  write(path: string, bytes: Uint8Array): void;
}

/** One playing of a sound. */
export interface Voice {
  adjust(left: number, right: number, loops: boolean): void;
  stop(): void;
}

/** Starts a sound some seconds in. It gives nothing while the sound cannot be heard yet. */
export type Player = (seconds: number) => Voice | undefined;

export interface Platform {
  name: string;
  args: string[];
  assets: AssetStore;
  saves: SaveStore;
  prepare(): Promise<void>;
  run(loop: Loop): void;
  exit(code: number): void;
  /** The time of day, in seconds since 1970. */
  time(): number;
  /** The seconds for which the game has been running, and not paused. */
  clock(): number;
  /** It gives nothing for a format that it does not know. */
  decodePicture(file: Uint8Array): Picture | undefined;
  /** It gives a PNG. */
  encodePicture(picture: Picture): Uint8Array;
  playerFor(file: Uint8Array): Player;
  copy(text: string): void;
  rumble(pad: number, strength: number, milliseconds: number): void;
}
