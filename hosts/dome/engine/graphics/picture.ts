/** Pixels in rows, each with red in its lowest byte, as a canvas of the web has them. */
export interface Picture {
  width: number;
  height: number;
  pixels: Int32Array;
}

export const OPAQUE = 0xff000000 | 0;

export function blankPicture(width: number, height: number): Picture {
  return { width, height, pixels: new Int32Array(width * height) };
}

export function pictureOf({
  width,
  height,
  data,
}: {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}): Picture {
  return { width, height, pixels: new Int32Array(new Uint8Array(data).buffer) };
}

/** A window shows no alpha. */
export function copyAsShown({ pixels }: Picture, target: Int32Array): void {
  for (let index = 0; index < pixels.length; index++) target[index] = (pixels[index] as number) | OPAQUE;
}
