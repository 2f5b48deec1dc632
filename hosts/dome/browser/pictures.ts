import type { ExactPixels } from "../cli/exact-pixels.js";
import { type Picture, pictureOf } from "../engine/graphics/picture.js";
import { ByContents } from "./by-contents.js";

const SIGNATURES = /^(\x89PNG|\xff\xd8|BM|GIF8)/;

const pictures = new ByContents<Picture>();

function penFor({ width, height }: { width: number; height: number }): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  return canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
}

/** A file that the browser refuses is an error only if the game loads it. */
export async function unpackPicture(file: Uint8Array, exact?: ExactPixels): Promise<void> {
  if (exact !== undefined) {
    const stream = new Blob([exact.deflated.slice()]).stream().pipeThrough(new DecompressionStream("deflate"));
    pictures.set(file, { ...exact, pixels: new Int32Array(await new Response(stream).arrayBuffer()) });
  } else if (SIGNATURES.test(String.fromCharCode(...file.subarray(0, 4)))) {
    const bitmap = await createImageBitmap(new Blob([file.slice()]), { colorSpaceConversion: "none" }).catch(() => {});
    if (bitmap === undefined) return;
    const pen = penFor(bitmap);
    pen.drawImage(bitmap, 0, 0);
    pictures.set(file, pictureOf(pen.getImageData(0, 0, bitmap.width, bitmap.height)));
  }
}

const copyOf = ({ width, height, pixels }: Picture): Picture => ({ width, height, pixels: pixels.slice() });

/** It gives a copy, since the game may paint on it. */
export function decodePicture(file: Uint8Array): Picture | undefined {
  const known = pictures.get(file);
  return known && copyOf(known);
}

export function encodePicture(picture: Picture): Uint8Array {
  const pen = penFor(picture);
  pen.putImageData(new ImageData(new Uint8ClampedArray(picture.pixels.slice().buffer), picture.width), 0, 0);
  const [, base64 = ""] = pen.canvas.toDataURL().split(",");
  const file = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  // The game may load it at once.
  pictures.set(file, copyOf(picture));
  return file;
}
