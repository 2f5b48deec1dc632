// Small images and fonts, made for the tests.
import { crc32, deflateSync } from "node:zlib";

const words = (...values) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const long = (value) => words(value >>> 16, value);

function chunk([type, bytes]) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(bytes)]);
  return Buffer.concat([long(bytes.length), body, long(crc32(body))]);
}

/** Each row is given without its filter's byte. */
export function png({ width, height, depth = 8, type, isInterlaced = false, rows, chunks = [] }) {
  const header = [...long(width), ...long(height), depth, type, 0, 0, Number(isInterlaced)];
  const data = deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])));
  const all = [["IHDR", header], ...chunks, ["IDAT", data], ["IEND", []]];
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...all.map(chunk)]);
}

/** Eight units to the em. `A` is a box, `B` is a triangle, and the pair `AB` is kerned by one unit. */
export function trueType() {
  const polygon = (moves) =>
    Buffer.concat([
      words(1, 0, 0, 4, 4, 3, 0),
      Buffer.from([1, 1, 1, 1]),
      words(...moves.map(([x]) => x), ...moves.map(([, y]) => y)),
    ]);
  const box = polygon([
    [0, 0],
    [0, 4],
    [4, 0],
    [0, -4],
  ]);
  const triangle = polygon([
    [0, 0],
    [0, 4],
    [4, -4],
    [0, 0],
  ]);
  const tables = Object.entries({
    cmap: words(0, 1, 3, 1, 0, 12, 6, 14, 0, 65, 2, 1, 2),
    glyf: Buffer.concat([box, triangle]),
    head: words(...new Array(9).fill(0), 8, ...new Array(8).fill(0), 0, 0, 4, 4, 0, 0, 0, 0, 0),
    hhea: words(1, 0, 5, -1, 0, ...new Array(12).fill(0), 1),
    hmtx: words(6, 0),
    kern: words(0, 1, 0, 20, 1, 1, 0, 0, 0, 1, 2, -1),
    loca: words(0, 0, box.length / 2, box.length),
  });
  let at = 12 + 16 * tables.length;
  const records = tables.map(([name, { length }]) => {
    at += length;
    return Buffer.concat([Buffer.from(name), long(0), long(at - length), long(length)]);
  });
  return Buffer.concat([words(1, 0, tables.length, 0, 0, 0), ...records, ...tables.map(([, table]) => table)]);
}
