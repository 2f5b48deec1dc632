import { game, progress } from "./page.js";
import { unpackPicture } from "./pictures.js";
import { decodeIfEffect } from "./speaker.js";

export const assets = new Map<string, Uint8Array>();

async function download(): Promise<Uint8Array> {
  const pack = new Uint8Array(game.files.reduce((sum, { size, pixels }) => sum + size + (pixels?.size ?? 0), 0));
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
  return pack;
}

/** A browser fetches and decodes only in the background, and a game cannot wait. So all that comes first. */
export async function loadAssets(): Promise<void> {
  const pack = await download();
  let end = 0;
  const next = (size: number): Uint8Array => {
    end += size;
    return pack.subarray(end - size, end);
  };
  const decodings = game.files.flatMap(({ path, size, pixels }) => {
    const file = next(size);
    assets.set(path, file);
    return [unpackPicture(file, pixels && { ...pixels, deflated: next(pixels.size) }), decodeIfEffect(file, path)];
  });
  await Promise.all(decodings);
}
