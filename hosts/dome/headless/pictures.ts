import { createRequire } from "node:module";
import { type Picture, pictureOf } from "../engine/graphics/picture.js";
import { decodePng, isPng } from "./png.js";

/** By how a file starts. Each is loaded only for a game that needs it. */
const DECODERS = Object.entries({ "\xff\xd8": "@cwasm/jpeg-turbo", BM: "@cwasm/nsbmp", GIF8: "@cwasm/nsgif" });

export function decodePicture(file: Uint8Array): Picture | undefined {
  if (isPng(file)) return decodePng(file);
  const start = String.fromCharCode(...file.subarray(0, 4));
  const [, name] = DECODERS.find(([signature]) => start.startsWith(signature)) ?? [];
  return name === undefined ? undefined : pictureOf(createRequire(import.meta.url)(name).decode(file));
}
