import { type Picture, pictureOf } from "../engine/graphics/picture.js";
import { game, progress } from "./page.js";

export const assets = new Map<string, Uint8Array<ArrayBuffer>>();

/** Keeps what was made of a file, by its bytes, since those are all that a game hands back. */
export class ByContents<Made> {
  private readonly made: [Uint8Array, Made][] = [];

  set(file: Uint8Array, made: Made): void {
    this.made.push([file, made]);
  }

  get(file: Uint8Array): Made | undefined {
    const isSame = (other: Uint8Array): boolean =>
      other.length === file.length && other.every((byte, index) => byte === file[index]);
    return this.made.find(([other]) => isSame(other))?.[1];
  }
}

export const pictures = new ByContents<Picture>();

export async function download(): Promise<void> {
  const pack = new Uint8Array(game.files.reduce((sum, [, size]) => sum + size, 0));
  let length = 0;
  const response = pack.length > 0 ? await fetch(game.pack) : undefined;
  if (response?.ok === false) throw new Error(`Could not load ${game.pack}: status ${response.status}.`);
  const reader = response?.body?.getReader();
  for (let part = await reader?.read(); part?.value && length <= pack.length; part = await reader?.read()) {
    if (length + part.value.length <= pack.length) pack.set(part.value, length);
    length += part.value.length;
    progress.value = length / pack.length;
  }
  if (length !== pack.length) throw new Error(`Could not load ${game.pack}: it has the wrong size.`);
  let start = 0;
  for (const [path, size] of game.files) {
    assets.set(path, pack.subarray(start, start + size));
    start += size;
  }
}

/** A browser decodes only in the background, and a game cannot wait. One that it refuses fails when it is loaded. */
export async function decodeIfPicture(file: Uint8Array<ArrayBuffer>): Promise<void> {
  if (!/^(\xff\xd8|BM|GIF8)/.test(String.fromCharCode(...file.subarray(0, 4)))) return;
  const bitmap = await createImageBitmap(new Blob([file]), { colorSpaceConversion: "none" }).catch(() => undefined);
  if (bitmap === undefined) return;
  const { width, height } = bitmap;
  const pen = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  pen?.drawImage(bitmap, 0, 0);
  if (pen) pictures.set(file, pictureOf(pen.getImageData(0, 0, width, height)));
}
