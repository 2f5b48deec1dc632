// A game ships no decoder, and leaves its images to the browser's. Where that one would differ from DOME's,
// the build decodes the image, and packs its pixels too.
import { deflateSync } from "node:zlib";
import { decode } from "fast-png";
import type { Picture } from "../engine/graphics/picture.js";
import { decodePng, isPng } from "../headless/png.js";

export interface ExactPixels {
  width: number;
  height: number;
  deflated: Uint8Array;
}

/** A browser rounds deep samples, may apply a colour profile, and refuses damage that DOME ignores. */
function isPlainFile(file: Buffer): boolean {
  try {
    return decode(file, { checkCrc: true }).depth <= 8 && !["iCCP", "gAMA", "cHRM"].some((type) => file.includes(type));
  } catch {
    return false;
  }
}

/** A browser multiplies each colour by its alpha, which cannot be undone. */
const survivesAlpha = ({ pixels }: Picture): boolean => pixels.every((pixel) => pixel === 0 || pixel >>> 24 === 255);

export function exactPixelsOf(file: Buffer): ExactPixels | undefined {
  if (!isPng(file)) return undefined;
  try {
    const picture = decodePng(file);
    if (survivesAlpha(picture) && isPlainFile(file)) return undefined;
    return { width: picture.width, height: picture.height, deflated: deflateSync(picture.pixels) };
  } catch {
    // The game gets the error, if it ever loads this file.
    return undefined;
  }
}
