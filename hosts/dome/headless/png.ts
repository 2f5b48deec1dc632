import { decode, encode } from "fast-png";
import { unzlibSync, zlibSync } from "fflate";
import { blankPicture, type Picture } from "../engine/graphics/picture.js";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10];
/** Each pass of an interlaced file: its first column and row, and then its steps. */
const PASSES = ["0088", "4088", "0448", "2044", "0224", "1022", "0112"].map((digits) => [...digits].map(Number));

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function isPng(file: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => file[index] === byte);
}

function joined(parts: ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The contents of all the chunks of one type, end to end. */
function contentOf(file: Uint8Array, type: string): Uint8Array {
  const parts: Uint8Array[] = [];
  for (let at = SIGNATURE.length; at + 8 <= file.length; ) {
    const end = at + 8 + viewOf(file).getUint32(at);
    const name = String.fromCharCode(...file.subarray(at + 4, at + 8));
    if (name === "IEND") break;
    if (name === type) parts.push(file.subarray(at + 8, end));
    at = end + 4;
  }
  return joined(parts);
}

/** The decoder checks no checksum, so none is worked out. */
function chunk(type: string, content: Uint8Array): Uint8Array {
  const bytes = joined([[0, 0, 0, 0], new TextEncoder().encode(type), content, [0, 0, 0, 0]]);
  viewOf(bytes).setUint32(0, content.length);
  return bytes;
}

/** The decoder is given only the pixels: it refuses damage in other chunks, which real games have and DOME ignores. */
function decodeWith(header: Uint8Array, compressed: Uint8Array, palette: Uint8Array, clear: Uint8Array): Picture {
  const file = joined([SIGNATURE, chunk("IHDR", header), chunk("IDAT", compressed), chunk("IEND", new Uint8Array())]);
  const { width, height, channels, depth, data } = decode(file);
  const perByte = Math.max(1, 8 / depth);
  const rowLength = Math.ceil((width * channels) / perByte);
  const most = 2 ** depth - 1;
  const sampleAt = (row: number, index: number): number => {
    const packed = data[row * rowLength + Math.floor(index / perByte)] as number;
    return depth >= 8 ? packed : (packed >> (8 - depth * ((index % perByte) + 1))) & most;
  };
  const toByte = (sample: number): number => (depth === 16 ? sample >> 8 : sample * (255 / most));
  const isIndexed = header[9] === 3;
  const keys = [0, 2, 4].map((at) => (clear[at] as number) * 256 + (clear[at + 1] as number));
  const colors = channels < 3 ? 1 : 3;

  const picture = blankPicture(width, height);
  const bytes = new Uint8Array(picture.pixels.buffer);
  for (let row = 0, to = 0; row < height; row++) {
    for (let from = 0; from < width * channels; from += channels, to += 4) {
      let isKeyed = true;
      for (let channel = 0; channel < 3; channel++) {
        const sample = sampleAt(row, from + (channel % colors));
        bytes[to + channel] = isIndexed ? (palette[sample * 3 + channel] as number) : toByte(sample);
        isKeyed &&= sample === keys[channel % colors];
      }
      if (isIndexed) bytes[to + 3] = clear[sampleAt(row, from)] ?? 255;
      else bytes[to + 3] = channels > colors ? toByte(sampleAt(row, from + colors)) : isKeyed ? 0 : 255;
    }
  }
  return picture;
}

/** The decoder misreads interlacing where pixels share a byte, so there each pass is decoded as a picture of its own. */
function decodeByPasses(header: Uint8Array, compressed: Uint8Array, palette: Uint8Array, clear: Uint8Array): Picture {
  const view = viewOf(header);
  const picture = blankPicture(view.getUint32(0), view.getUint32(4));
  let rest = unzlibSync(compressed);
  header[12] = 0;
  for (const [left = 0, top = 0, across = 1, down = 1] of PASSES) {
    const [width, height] = [Math.ceil((picture.width - left) / across), Math.ceil((picture.height - top) / down)];
    if (width <= 0 || height <= 0) continue;
    view.setUint32(0, width);
    view.setUint32(4, height);
    const size = height * (1 + Math.ceil((width * view.getUint8(8)) / 8));
    decodeWith(header, zlibSync(rest.subarray(0, size)), palette, clear).pixels.forEach((pixel, index) => {
      picture.pixels[(top + Math.floor(index / width) * down) * picture.width + left + (index % width) * across] =
        pixel;
    });
    rest = rest.subarray(size);
  }
  return picture;
}

export function decodePng(file: Uint8Array): Picture {
  const header = contentOf(file, "IHDR");
  const read = header[12] === 1 && viewOf(header).getUint8(8) < 8 ? decodeByPasses : decodeWith;
  return read(header, contentOf(file, "IDAT"), contentOf(file, "PLTE"), contentOf(file, "tRNS"));
}

export function encodePng({ width, height, pixels }: Picture): Uint8Array {
  return encode({ width, height, data: new Uint8Array(pixels.buffer) });
}
