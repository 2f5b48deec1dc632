import type { FontFile } from "./font-file.js";

export interface Point {
  x: number;
  y: number;
  /** If not, it is the control point of a curve. */
  isOnCurve: boolean;
}

/** A damaged font may have a glyph that is made of itself. */
const DEEPEST = 8;

function simpleContours(font: FontFile, start: number, count: number): Point[][] {
  const ends = Array.from({ length: count }, (_, index) => font.u16(start + 2 * index) + 1);
  let at = start + 2 * count + 2 + font.u16(start + 2 * count);
  const nextByte = (): number => font.view.getUint8(at++);
  const flags: number[] = [];
  while (flags.length < (ends.at(-1) ?? 0)) {
    const flag = nextByte();
    flags.push(...new Array<number>(flag & 8 ? nextByte() + 1 : 1).fill(flag));
  }
  // One bit says that a move is one byte. The other then gives its sign, and otherwise says that there is no move.
  const coordinates = (isShort: number, other: number): number[] => {
    let value = 0;
    return flags.map((flag) => {
      if (flag & isShort) value += flag & other ? nextByte() : -nextByte();
      else if (!(flag & other)) value += ((nextByte() << 24) >> 16) | nextByte();
      return value;
    });
  };
  const [xs, ys] = [coordinates(2, 16), coordinates(4, 32)];
  const points = flags.map((flag, index) => ({ x: xs[index] ?? 0, y: ys[index] ?? 0, isOnCurve: (flag & 1) === 1 }));
  return ends.map((end, index) => points.slice(ends[index - 1] ?? 0, end));
}

function compositeContours(font: FontFile, start: number, depth: number): Point[][] {
  const contours: Point[][] = [];
  let at = start;
  const next = (isWord = true): number => {
    at += isWord ? 2 : 1;
    return isWord ? font.i16(at - 2) : font.view.getInt8(at - 1);
  };
  const factor = (): number => next() / 0x4000;
  for (let flags = 32; flags & 32; ) {
    flags = next();
    const part = contoursOf(font, next() & 0xffff, depth + 1);
    const [moveX, moveY] = [next((flags & 1) === 1), next((flags & 1) === 1)];
    const xx = flags & (8 | 64 | 128) ? factor() : 1;
    const [xy, yx] = flags & 128 ? [factor(), factor()] : [0, 0];
    const yy = flags & (64 | 128) ? factor() : xx;
    const place = ({ x, y, isOnCurve }: Point): Point => ({
      x: Math.trunc(xx * x + yx * y + moveX),
      y: Math.trunc(xy * x + yy * y + moveY),
      isOnCurve,
    });
    contours.push(...part.map((contour) => contour.map(place)));
  }
  return contours;
}

export function contoursOf(font: FontFile, glyph: number, depth = 0): Point[][] {
  const at = font.outlineOf(glyph);
  if (at === 0 || depth > DEEPEST) return [];
  return font.i16(at) < 0 ? compositeContours(font, at + 10, depth) : simpleContours(font, at + 10, font.i16(at));
}

const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, isOnCurve: true });

/** Halves a curve until it is within the tolerance of a straight line. It gives every point but the first. */
function flattenCurve(from: Point, control: Point, to: Point, tolerance: number): Point[] {
  const [early, late] = [between(from, control), between(control, to)];
  const [middle, straight] = [between(early, late), between(from, to)];
  if (!(Math.hypot(middle.x - straight.x, middle.y - straight.y) > tolerance)) return [to];
  return [...flattenCurve(from, early, middle, tolerance), ...flattenCurve(middle, late, to, tolerance)];
}

/** The corners of a polygon that follows a contour. Between two control points lies a point of the curve. */
export function flatten(contour: Point[], tolerance: number): Point[] {
  return contour.flatMap((point, index) => {
    if (point.isOnCurve) return [point];
    const towards = (other = point): Point =>
      other.isOnCurve ? other : { x: (other.x + point.x) >> 1, y: (other.y + point.y) >> 1, isOnCurve: true };
    return flattenCurve(
      towards(contour.at(index - 1)),
      point,
      towards(contour[(index + 1) % contour.length]),
      tolerance,
    );
  });
}
