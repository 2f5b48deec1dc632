// Circles and ellipses. Each is traced through one quarter, which is then mirrored, and no pixel is painted twice.
import type { Surface } from "./surface.js";

type Visit = (x: number, y: number) => void;

/** The midpoint method, with the weights of π and the whole-numbered error that give DOME's circles their shape. */
function traceCircle(radius: number, visit: Visit): void {
  let error = Math.round(Math.PI - 2 * radius);
  for (let x = 0, y = radius; x <= y; x++) {
    visit(x, y);
    if (x !== y) visit(y, x);
    error = Math.trunc(error < 0 ? error + Math.PI * x + Math.PI * 2 : error + Math.PI * (x - y--) + Math.PI * 3);
  }
}

/** It leaves out the top. `bound` is the product of the squared radii, which DOME lets overflow 32 bits. */
function traceEllipse(radiusX: number, radiusY: number, bound: number, visit: Visit): void {
  const [wide, tall] = [radiusX * radiusX, radiusY * radiusY];
  let [x, y] = [0, radiusY];
  while (Math.abs((tall * x) / (wide * y)) < 1) {
    x++;
    if (tall * x * x + wide * (y - 0.5) ** 2 > bound) y--;
    visit(x, y);
  }
  while (y > 0) {
    y--;
    if (wide * y * y + tall * (x + 0.5) ** 2 <= bound) x++;
    visit(x, y);
  }
}

function outlining(on: Surface, centreX: number, centreY: number, color: number): Visit {
  return (x, y) => {
    on.plot(centreX + x, centreY + y, color);
    if (x !== 0) on.plot(centreX - x, centreY + y, color);
    if (y !== 0) on.plot(centreX + x, centreY - y, color);
    if (x !== 0 && y !== 0) on.plot(centreX - x, centreY - y, color);
  };
}

function fillTraced(
  on: Surface,
  x: number,
  y: number,
  radiusY: number,
  color: number,
  trace: (visit: Visit) => void,
): void {
  const widths = new Int32Array(radiusY + 1);
  trace((reach, row) => {
    widths[row] = Math.max(widths[row] as number, 2 * reach + 1);
  });
  for (let row = -radiusY; row <= radiusY; row++) {
    const width = widths[Math.abs(row)] as number;
    on.fill(x - (width >> 1), y + row, width, 1, color);
  }
}

export function circle(on: Surface, x: number, y: number, radius: number, color: number, isFilled: boolean): void {
  if (isFilled) fillTraced(on, x, y, radius, color, (visit) => traceCircle(radius, visit));
  else traceCircle(radius, outlining(on, x, y, color));
}

/** It is given by two corners of the box around it. */
export function ellipse(
  on: Surface,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  color: number,
  isFilled: boolean,
): void {
  const [radiusX, radiusY] = [Math.abs(x1 - x0) >> 1, Math.abs(y1 - y0) >> 1];
  const [x, y] = [Math.min(x0, x1) + radiusX, Math.min(y0, y1) + radiusY];
  const bound = Math.imul(radiusX * radiusX, radiusY * radiusY);
  if (isFilled) {
    fillTraced(on, x, y, radiusY, color, (visit) => traceEllipse(radiusX, radiusY, bound >>> 0, visit));
  } else {
    const visit = outlining(on, x, y, color);
    visit(0, radiusY);
    traceEllipse(radiusX, radiusY, bound, visit);
  }
}
