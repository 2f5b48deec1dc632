import { color, rounded, text, truncated } from "../engine/arguments.js";
import { circle, ellipse } from "../engine/graphics/curves.js";
import { print } from "../engine/graphics/default-font.js";
import { filledTriangle, line, rectangle, type Triangle, triangle } from "../engine/graphics/lines.js";
import { screen } from "../engine/graphics/surface.js";

type Arguments = unknown[];

function size(value: unknown, name: string, what: string): number {
  const whole = rounded(value, name);
  if (whole < 0) throw new RangeError(`${what} must not be negative`);
  return whole;
}

const widthOf = (value: unknown): number => size(value, "w", "Rectangle width");
const heightOf = (value: unknown): number => size(value, "h", "Rectangle height");

export class Canvas {
  static get width(): number {
    return screen.width;
  }

  static get height(): number {
    return screen.height;
  }

  static resize_(width: number, height: number, ink: unknown): void {
    screen.resize(truncated(width, "width"), truncated(height, "height"), color(ink));
  }

  static offset(x: unknown, y: unknown): void {
    screen.offsetX = truncated(x, "x offset");
    screen.offsetY = truncated(y, "y offset");
  }

  static get offsetX(): number {
    return screen.offsetX;
  }

  static get offsetY(): number {
    return screen.offsetY;
  }

  static clip(x: unknown, y: unknown, width: unknown, height: unknown): void {
    screen.setClip(rounded(x, "x1"), rounded(y, "y1"), rounded(width, "width"), rounded(height, "height"));
  }

  static clip_(index: number): number | undefined {
    return screen.clip[index];
  }

  static cls_(ink: unknown): void {
    screen.clear(color(ink));
  }

  static f_pget(x: unknown, y: unknown): number {
    return screen.read(rounded(x, "x"), rounded(y, "y")) >>> 0;
  }

  static f_pset(x: unknown, y: unknown, ink: unknown): void {
    screen.plot(rounded(x, "x"), rounded(y, "y"), color(ink));
  }

  static f_line(x0: unknown, y0: unknown, x1: unknown, y1: unknown, ink: unknown, thickness: unknown): void {
    const stroke = rounded(thickness, "size");
    line(screen, rounded(x0, "x1"), rounded(y0, "y1"), rounded(x1, "x2"), rounded(y1, "y2"), color(ink), stroke);
  }

  static f_rect(x: unknown, y: unknown, width: unknown, height: unknown, ink: unknown): void {
    rectangle(screen, rounded(x, "x"), rounded(y, "y"), widthOf(width), heightOf(height), color(ink));
  }

  static f_rectfill(x: unknown, y: unknown, width: unknown, height: unknown, ink: unknown): void {
    screen.fill(rounded(x, "x"), rounded(y, "y"), widthOf(width), heightOf(height), color(ink));
  }

  static circle_(x: unknown, y: unknown, radius: unknown, ink: unknown, isFilled: boolean): void {
    circle(screen, rounded(x, "x"), rounded(y, "y"), size(radius, "radius", "Circle radius"), color(ink), isFilled);
  }

  static ellipse_(...[x0, y0, x1, y1, ink, isFilled]: Arguments): void {
    const box = [rounded(x0, "x1"), rounded(y0, "y1"), rounded(x1, "x2"), rounded(y1, "y2")] as const;
    ellipse(screen, ...box, color(ink), isFilled === true);
  }

  static triangle_(...[x0, y0, x1, y1, x2, y2, ink, isFilled]: Arguments): void {
    const corners: Triangle = [
      [rounded(x0, "x0"), rounded(y0, "y0")],
      [rounded(x1, "x1"), rounded(y1, "y1")],
      [rounded(x2, "x2"), rounded(y2, "y2")],
    ];
    (isFilled ? filledTriangle : triangle)(screen, corners, color(ink));
  }

  static print_(value: unknown, x: unknown, y: unknown, ink: unknown): void {
    print(screen, text(value, "text"), rounded(x, "x"), rounded(y, "y"), color(ink));
  }
}
