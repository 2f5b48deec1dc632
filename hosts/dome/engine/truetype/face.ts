import type { Surface } from "../graphics/surface.js";
import { coverageOf } from "./coverage.js";
import type { FontFile } from "./font-file.js";
import { kerningOf } from "./kerning.js";
import { contoursOf, flatten } from "./outline.js";

const { fround, trunc } = Math;
/** How far a polygon may stray from its curve, in pixels. */
const FLATNESS = 0.35;

interface Glyph {
  index: number;
  /** Where its pixels start, from the pen. */
  left: number;
  top: number;
  width: number;
  height: number;
  advance: number;
  coverage: Uint8Array;
  /** By the glyph that follows. */
  kerning: Map<Glyph, number>;
}

/** A font at one size. It is laid out as DOME does that, in single precision and whole pixels. */
export class Face {
  private readonly scale: number;
  private readonly glyphs = new Map<string, Glyph>();

  constructor(
    private readonly font: FontFile,
    size: number,
  ) {
    this.scale = fround(fround(size) / font.unitsPerEm);
  }

  print(on: Surface, text: string, x: number, y: number, color: number, isSmooth: boolean): void {
    const opacity = fround((color >>> 24) / 255);
    this.layOut(text, x, y, ({ width, height, coverage }, left, top) => {
      for (let row = 0, index = 0; row < height; row++) {
        for (let column = 0; column < width; column++) {
          const covered = coverage[index++] as number;
          if (covered === 0) continue;
          on.plot(left + column, top + row, isSmooth ? (fround(opacity * covered) << 24) | (color & 0xffffff) : color);
        }
      }
    });
  }

  measure(text: string): [width: number, height: number] {
    let bottom = 0;
    const right = this.layOut(text, 0, 0, ({ height }, _, top) => {
      bottom = Math.max(bottom, top + height);
    });
    return [Math.max(0, right), bottom];
  }

  /** It gives the pen's farthest place at the end of a line. */
  private layOut(text: string, x: number, y: number, place: (glyph: Glyph, left: number, top: number) => void): number {
    // DOME puts the baseline this far down, though the measure is one of width.
    let baseline = y + trunc(this.scaled(this.font.rightmost));
    let right = x;
    for (const line of text.split("\n")) {
      let pen = x;
      let previous: Glyph | undefined;
      for (const character of line) {
        const glyph = this.glyphFor(character);
        if (previous !== undefined) pen = trunc(fround(pen + this.kerning(previous, glyph)));
        pen += glyph.left;
        place(glyph, pen, baseline + glyph.top);
        pen = trunc(fround(pen + glyph.advance));
        previous = glyph;
      }
      right = Math.max(right, pen);
      baseline += trunc(this.scaled(this.font.lineHeight));
    }
    return right;
  }

  private scaled(units: number): number {
    return fround(units * this.scale);
  }

  private kerning(left: Glyph, right: Glyph): number {
    if (!left.kerning.has(right)) left.kerning.set(right, this.scaled(kerningOf(this.font, left.index, right.index)));
    return left.kerning.get(right) as number;
  }

  private glyphFor(character: string): Glyph {
    if (!this.glyphs.has(character)) this.glyphs.set(character, this.render(character.codePointAt(0) as number));
    return this.glyphs.get(character) as Glyph;
  }

  private render(code: number): Glyph {
    const { font } = this;
    const index = font.glyphFor(code);
    const at = font.outlineOf(index);
    const bound = (offset: number): number => (at === 0 ? 0 : this.scaled(font.i16(at + offset)));
    const [left, top] = [Math.floor(bound(2)), Math.floor(-bound(8))];
    const [width, height] = [Math.max(0, Math.ceil(bound(6)) - left), Math.max(0, Math.ceil(-bound(4)) - top)];
    const polygons = contoursOf(font, index).map((contour) =>
      flatten(contour, FLATNESS / Math.abs(this.scale)).map(({ x, y }): [number, number] => [
        this.scaled(x) - left,
        -this.scaled(y) - top,
      ]),
    );
    const [advance, coverage] = [this.scaled(font.advanceOf(index)), coverageOf(polygons, width, height)];
    return { index, left, top, width, height, advance, coverage, kerning: new Map() };
  }
}
