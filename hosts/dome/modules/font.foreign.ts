import { bytes, color, flag, number, text, truncated } from "../engine/arguments.js";
import { screen } from "../engine/graphics/surface.js";
import { Face } from "../engine/truetype/face.js";
import { FontFile as Tables } from "../engine/truetype/font-file.js";

/** A game may load a font again in every frame, or at ever new sizes. */
const MOST_SIZES = 32;

export class FontFile {
  private readonly tables: Tables;
  private readonly faces = new Map<number, Face>();

  constructor(file: unknown) {
    this.tables = new Tables(bytes(file, "text"));
  }

  faceAt(size: number): Face {
    const face = this.faces.get(size) ?? new Face(this.tables, size);
    if (this.faces.size > MOST_SIZES) this.faces.clear();
    this.faces.set(size, face);
    return face;
  }
}

export class RasterizedFont {
  private readonly face: Face;
  private isSmooth = false;

  constructor(file: FontFile, size: unknown) {
    this.face = file.faceAt(number(size, "font size"));
  }

  get antialias(): boolean {
    return this.isSmooth;
  }

  set antialias(value: unknown) {
    this.isSmooth = flag(value, "antialias");
  }

  print_(value: unknown, x: unknown, y: unknown, ink: unknown): void {
    this.face.print(screen, text(value, "text"), truncated(x, "x"), truncated(y, "y"), color(ink), this.isSmooth);
  }

  measure_(value: unknown): number[] {
    return this.face.measure(text(value, "text"));
  }
}
