import { bytes, color, flag, number, text, truncated } from "../engine/arguments.js";
import { screen } from "../engine/graphics/surface.js";
import { Face } from "../engine/truetype/face.js";
import { FontFile as Tables } from "../engine/truetype/font-file.js";

export class FontFile {
  readonly tables: Tables;

  constructor(file: unknown) {
    this.tables = new Tables(bytes(file, "text"));
  }
}

export class RasterizedFont {
  private readonly face: Face;

  constructor(file: FontFile, size: unknown) {
    this.face = new Face(file.tables, number(size, "font size"));
  }

  get antialias(): boolean {
    return this.face.isSmooth;
  }

  set antialias(value: unknown) {
    this.face.isSmooth = flag(value, "antialias");
  }

  print_(value: unknown, x: unknown, y: unknown, ink: unknown): void {
    this.face.print(screen, text(value, "text"), truncated(x, "x"), truncated(y, "y"), color(ink));
  }

  measure_(value: unknown): number[] {
    return this.face.measure(text(value, "text"));
  }
}
