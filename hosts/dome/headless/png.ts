// Real games have files with damage outside their pixels, which DOME ignores and the libraries refuse.
import { crc32, deflateSync, inflateRawSync } from "node:zlib";
import { blankPicture, type Picture } from "../engine/graphics/picture.js";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10);
/** Each pass of an interlaced file: its first column and row, and then its steps. */
const PASSES = ["0088", "4088", "0448", "2044", "0224", "1022", "0112"].map((digits) => [...digits].map(Number));
const ONE_PASS = [[0, 0, 1, 1]];
/** The header's colour types, and how many samples a pixel of each has. */
const [INDEXED, RGBA] = [3, 6];
const CHANNELS = [1, undefined, 3, 1, 2, undefined, 4];
const ZLIB_HEADER_BYTES = 2;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function isPng(file: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => file[index] === byte);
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
  return Buffer.concat(parts);
}

/** Paeth's guess at a byte. */
function nearestOf(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

/** Each byte of a row is stored as its difference from a guess. `step` is the bytes of a pixel. */
function unfilter(filter: number, row: Uint8Array, previous: Uint8Array, step: number): void {
  if (filter > 4) throw new Error("A row has an unknown filter.");
  for (let at = 0; filter !== 0 && at < row.length; at++) {
    const left = at < step ? 0 : (row[at - step] as number);
    const above = previous[at] as number;
    let guess = filter === 1 ? left : filter === 2 ? above : (left + above) >> 1;
    if (filter === 4) guess = nearestOf(left, above, at < step ? 0 : (previous[at - step] as number));
    row[at] = (row[at] as number) + guess;
  }
}

type PixelReader = (row: Uint8Array, column: number) => number;

function readerFor(file: Uint8Array, depth: number, type: number, channels: number): PixelReader {
  const most = 2 ** depth - 1;
  const sampleAt = (row: Uint8Array, index: number): number => {
    const first = row[(index * depth) >> 3] as number;
    if (depth === 16) return first * 256 + (row[2 * index + 1] as number);
    return (first >> (8 - depth - ((index * depth) & 7))) & most;
  };
  const [palette, clear] = [contentOf(file, "PLTE"), contentOf(file, "tRNS")];
  if (type === INDEXED) {
    const colors = Int32Array.from({ length: 256 }, (_, index) => {
      const [red = 0, green = 0, blue = 0] = palette.subarray(3 * index, 3 * index + 3);
      return red | (green << 8) | (blue << 16) | ((clear[index] ?? 255) << 24);
    });
    return (row, column) => colors[sampleAt(row, column)] as number;
  }
  const toByte = (sample: number): number => (depth === 16 ? sample >> 8 : sample * (255 / most));
  const keys = [0, 2, 4].map((at) => (clear[at] as number) * 256 + (clear[at + 1] as number));
  const colors = channels < 3 ? 1 : 3;
  return (row, column) => {
    let pixel = 0;
    let isKeyed = true;
    for (let channel = 0; channel < 3; channel++) {
      const sample = sampleAt(row, column * channels + (channel % colors));
      pixel |= toByte(sample) << (8 * channel);
      isKeyed &&= sample === keys[channel % colors];
    }
    const alpha = channels > colors ? toByte(sampleAt(row, column * channels + colors)) : isKeyed ? 0 : 255;
    return pixel | (alpha << 24);
  };
}

export function decodePng(file: Uint8Array): Picture {
  const header = viewOf(contentOf(file, "IHDR"));
  const [width, height, depth, type] = [
    header.getUint32(0),
    header.getUint32(4),
    header.getUint8(8),
    header.getUint8(9),
  ];
  const channels = CHANNELS[type];
  if (channels === undefined || ![1, 2, 4, 8, 16].includes(depth)) throw new Error("It has an unknown kind of pixel.");
  const pixelAt = readerFor(file, depth, type, channels);
  const data = new Uint8Array(inflateRawSync(contentOf(file, "IDAT").subarray(ZLIB_HEADER_BYTES)));
  if (8 * data.length < width * height * channels * depth) throw new Error("It ends too soon.");
  const picture = blankPicture(width, height);
  let at = 0;
  for (const [left = 0, top = 0, across = 1, down = 1] of header.getUint8(12) === 1 ? PASSES : ONE_PASS) {
    const columns = Math.ceil((width - left) / across);
    const length = Math.ceil((columns * channels * depth) / 8);
    for (let y = top, previous = new Uint8Array(length); columns > 0 && y < height; y += down, at += 1 + length) {
      const row = data.subarray(at + 1, at + 1 + length);
      unfilter(data[at] as number, row, previous, Math.ceil((channels * depth) / 8));
      // Most files hold their pixels just as a picture does.
      if (type === RGBA && depth === 8 && across === 1) new Uint8Array(picture.pixels.buffer).set(row, 4 * y * width);
      else for (let x = 0; x < columns; x++) picture.pixels[y * width + left + x * across] = pixelAt(row, x);
      previous = row;
    }
  }
  return picture;
}

function chunk(type: string, content: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), content, Buffer.alloc(4)]);
  bytes.writeUInt32BE(content.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

export function encodePng({ width, height, pixels }: Picture): Uint8Array {
  const header = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, 8, RGBA, 0, 0, 0);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  // Each row starts with its filter, which is none.
  const rows = Array.from({ length: height }, (_, y) => [
    Buffer.of(0),
    Buffer.from(pixels.buffer, 4 * y * width, 4 * width),
  ]);
  const data = deflateSync(Buffer.concat(rows.flat()));
  return Buffer.concat([SIGNATURE, chunk("IHDR", header), chunk("IDAT", data), chunk("IEND", Buffer.of())]);
}
