import { platform } from "#platform";
import { bytes, color, number, rounded, text, truncated } from "../engine/arguments.js";
import { blankPicture, type Picture } from "../engine/graphics/picture.js";
import { Sprite } from "../engine/graphics/sprite.js";
import { screen } from "../engine/graphics/surface.js";

function decode(file: Uint8Array): Picture {
  let picture: Picture | undefined;
  try {
    picture = platform.decodePicture(file);
  } catch (error) {
    throw new Error(`Error: corrupt image: ${(error as Error).message}`);
  }
  if (picture === undefined) throw new Error("Error: unknown image type");
  return picture;
}

export class ImageData {
  readonly picture: Picture;
  private readonly whole: Sprite;

  /** It takes a file, or a size. */
  constructor(first: unknown, height?: unknown) {
    this.picture =
      height === undefined
        ? decode(bytes(first, "image"))
        : blankPicture(truncated(first, "width"), truncated(height, "height"));
    this.whole = new Sprite(this.picture);
  }

  get width(): number {
    return this.picture.width;
  }

  get height(): number {
    return this.picture.height;
  }

  draw(x: unknown, y: unknown): void {
    this.whole.drawOn(screen, truncated(x, "x"), truncated(y, "y"));
  }

  f_pget(x: unknown, y: unknown): number {
    return (this.picture.pixels[this.indexOf(x, y, "pget")] as number) >>> 0;
  }

  f_pset(x: unknown, y: unknown, ink: unknown): void {
    this.picture.pixels[this.indexOf(x, y, "pset")] = color(ink);
  }

  f_getPNG(): Uint8Array {
    return platform.encodePicture(this.picture);
  }

  private indexOf(x: unknown, y: unknown, method: string): number {
    const { width, height } = this.picture;
    const column = rounded(x, "x");
    const row = rounded(y, "y");
    if (column >= 0 && column < width && row >= 0 && row < height) return row * width + column;
    throw new RangeError(`${method} co-ordinates out of bounds`);
  }
}

export class DrawCommand {
  private readonly sprite: Sprite;

  constructor(image: unknown) {
    if (!(image instanceof ImageData)) throw new TypeError('"image" was not FOREIGN');
    this.sprite = new Sprite(image.picture);
  }

  draw(x: unknown, y: unknown): void {
    this.sprite.drawOn(screen, number(x, "x"), number(y, "y"));
  }

  area_(x: unknown, y: unknown, width: unknown, height: unknown): void {
    const { sprite } = this;
    if (x !== null) sprite.sourceX = truncated(x, "source X");
    if (y !== null) sprite.sourceY = truncated(y, "source Y");
    if (width !== null) sprite.sourceWidth = truncated(width, "source width");
    if (height !== null) sprite.sourceHeight = truncated(height, "source height");
  }

  shape_(scaleX: unknown, scaleY: unknown, angle: unknown, opacity: unknown): void {
    const { sprite } = this;
    if (scaleX !== null) sprite.scaleX = number(scaleX, "scale.x");
    if (scaleY !== null) sprite.scaleY = number(scaleY, "scale.y");
    if (angle !== null) sprite.angle = number(angle, "angle");
    if (opacity !== null) sprite.opacity = number(opacity, "opacity");
  }

  paint_(mode: unknown, foreground: unknown, background: unknown, tint: unknown): void {
    const { sprite } = this;
    if (mode !== null) sprite.isMono = text(mode, "color mode") === "MONO";
    if (foreground !== null) sprite.foreground = color(foreground, "foreground color");
    if (background !== null) sprite.background = color(background, "background color");
    if (tint !== null) sprite.tint = color(tint, "tint color");
  }
}
