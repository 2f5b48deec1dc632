import { OPAQUE, type Picture } from "./picture.js";

/** Lays a translucent colour over a pixel. It works in doubles and cuts each channel down, as DOME does. */
export function blend(below: number, color: number): number {
  const share = (color >>> 24) / 255;
  const rest = 1 - share;
  const red = rest * (below & 255) + share * (color & 255);
  const green = rest * ((below >> 8) & 255) + share * ((color >> 8) & 255);
  const blue = rest * ((below >> 16) & 255) + share * ((color >> 16) & 255);
  return OPAQUE | (blue << 16) | (green << 8) | red;
}

/** The picture that a game draws on. All drawing is moved by the offset, and then clipped. */
export class Surface implements Picture {
  width = 320;
  height = 240;
  pixels = new Int32Array(this.width * this.height);
  offsetX = 0;
  offsetY = 0;
  /** As the game reads it back: x, y, width and height. */
  clip = [0, 0, this.width, this.height];
  /** The clip, held within the picture. The right and the bottom are outside it. */
  left = 0;
  top = 0;
  right = this.width;
  bottom = this.height;

  resize(width: number, height: number, color: number): void {
    if (width !== this.width || height !== this.height) {
      Object.assign(this, { width, height, pixels: new Int32Array(width * height) });
      // A new canvas of DOME's is all zeros, which `pget` shows.
      if (color !== OPAQUE) this.clear(color);
    }
    this.setClip(0, 0, width, height);
  }

  setClip(x: number, y: number, width: number, height: number): void {
    const keptWidth = Math.min(this.width - x, width, width + x);
    const keptHeight = Math.min(this.height - y, height, height + y);
    this.left = Math.max(0, x);
    this.top = Math.max(0, y);
    this.right = Math.min(this.left + keptWidth, this.width);
    this.bottom = Math.min(this.top + keptHeight, this.height);
    this.clip = [this.left, this.top, keptWidth, keptHeight];
  }

  /** It ignores the offset and the clip, as `clear` does. */
  read(x: number, y: number): number {
    const isInside = x >= 0 && x < this.width && y >= 0 && y < this.height;
    return isInside ? (this.pixels[y * this.width + x] as number) : OPAQUE;
  }

  clear(color: number): void {
    this.pixels.fill(color | OPAQUE);
  }

  /** Paints the pixel at an index. */
  paint(index: number, color: number): void {
    const alpha = color >>> 24;
    if (alpha === 255) this.pixels[index] = color;
    else if (alpha !== 0) this.pixels[index] = blend(this.pixels[index] as number, color);
  }

  plot(x: number, y: number, color: number): void {
    const column = x + this.offsetX;
    const row = y + this.offsetY;
    if (column < this.left || column >= this.right || row < this.top || row >= this.bottom) return;
    this.paint(row * this.width + column, color);
  }

  fill(x: number, y: number, width: number, height: number, color: number): void {
    const left = Math.max(x + this.offsetX, this.left);
    const right = Math.min(x + this.offsetX + width, this.right);
    const bottom = Math.min(y + this.offsetY + height, this.bottom);
    if (left >= right) return;
    const isSolidRun = color >>> 24 === 255 && right - left > 16;
    for (let row = Math.max(y + this.offsetY, this.top); row < bottom; row++) {
      const start = row * this.width;
      if (isSolidRun) this.pixels.fill(color, start + left, start + right);
      else for (let index = start + left; index < start + right; index++) this.paint(index, color);
    }
  }
}

export const screen = new Surface();
