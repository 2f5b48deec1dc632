// Straight lines, and the shapes that are made of them.
import type { Surface } from "./surface.js";

/**
 * Stamps a square of `size` on each point of Bresenham's line, so a thick translucent line builds up.
 * A point is worked out from its step alone, which lets the steps that are off the canvas be skipped.
 */
export function line(on: Surface, x0: number, y0: number, x1: number, y1: number, color: number, size = 1): void {
  const [width, height] = [Math.abs(x1 - x0), Math.abs(y1 - y0)];
  if (size === 1 && (width === 0 || height === 0)) {
    on.fill(Math.min(x0, x1), Math.min(y0, y1), width + 1, height + 1, color);
  } else if (height < width ? x0 > x1 : y0 > y1) {
    line(on, x1, y1, x0, y0, color, size);
  } else if (height < width) {
    const last = Math.min(width, on.right - on.offsetX - x0 + size);
    for (let step = Math.max(0, on.left - on.offsetX - x0 - size); step <= last; step++) {
      stamp(on, x0 + step, y0 + Math.sign(y1 - y0) * drift(step, height, width), color, size);
    }
  } else {
    const last = Math.min(height, on.bottom - on.offsetY - y0 + size);
    for (let step = Math.max(0, on.top - on.offsetY - y0 - size); step <= last; step++) {
      stamp(on, x0 + Math.sign(x1 - x0) * drift(step, width, height), y0 + step, color, size);
    }
  }
}

/** How far a line has moved along its shorter side. A tie stays behind. */
function drift(step: number, short: number, long: number): number {
  return long === 0 ? 0 : Math.floor((2 * short * step + long - 1) / (2 * long));
}

function stamp(on: Surface, x: number, y: number, color: number, size: number): void {
  if (size === 1) on.plot(x | 0, y | 0, color);
  else on.fill(x - (size >> 1), y - (size >> 1), size, size, color);
}

/** Each corner is painted twice. */
export function rectangle(on: Surface, x: number, y: number, width: number, height: number, color: number): void {
  const [right, bottom] = [x + width - 1, y + height - 1];
  for (const column of [x, right]) line(on, column, y, column, bottom, color);
  for (const row of [y, bottom]) line(on, x, row, right, row, color);
}

export type Corner = [x: number, y: number];
export type Triangle = [Corner, Corner, Corner];

export function triangle(on: Surface, [a, b, c]: Triangle, color: number): void {
  line(on, ...a, ...b, color);
  line(on, ...b, ...c, color);
  line(on, ...c, ...a, color);
}

const { fround, trunc } = Math;

/** Paints rows from a tip towards a level edge. The sides are summed in single precision, as DOME's are. */
function sweep(on: Surface, [tipX, tipY]: Corner, edge: Corner, edgeY: number, direction: 1 | -1, color: number): void {
  const [firstSlope, secondSlope] = edge.map(
    (x) => direction * fround(fround(x - tipX) / fround(edgeY - tipY)),
  ) as Corner;
  let [first, second] = [tipX, tipX];
  for (let row = trunc(tipY); direction > 0 ? row <= edgeY : row > edgeY; row += direction) {
    // With no height, the slopes are infinite.
    if (Number.isFinite(first + second)) line(on, trunc(first), row, trunc(second), row, color);
    first = fround(first + firstSlope);
    second = fround(second + secondSlope);
  }
}

export function filledTriangle(on: Surface, corners: Triangle, color: number): void {
  let [top, middle, bottom] = corners.map(([x, y]) => [fround(x + 0.5), fround(y + 0.5)]) as Triangle;
  if (middle[1] < top[1]) [top, middle] = [middle, top];
  if (bottom[1] < top[1]) [top, bottom] = [bottom, top];
  if (bottom[1] < middle[1]) [middle, bottom] = [bottom, middle];
  const [x, y] = middle;
  if (y === bottom[1]) sweep(on, top, [x, bottom[0]], y, 1, color);
  else if (y === top[1]) sweep(on, bottom, [top[0], x], y, -1, color);
  else {
    const across = fround(top[0] + fround(fround((y - top[1]) / (bottom[1] - top[1])) * (bottom[0] - top[0])));
    sweep(on, top, [x, across], y, 1, color);
    sweep(on, bottom, [x, across], y, -1, color);
  }
}
