import { OPAQUE, type Picture } from "./picture.js";
import type { Surface } from "./surface.js";

/** For the columns, or the rows, of a sprite that can be seen: where each lands, and where it is read from. */
class Strips {
  count = 0;
  targets = new Int32Array(0);
  sources = new Int32Array(0);

  start(most: number): void {
    this.count = 0;
    if (most <= this.targets.length) return;
    this.targets = new Int32Array(most);
    this.sources = new Int32Array(most);
  }

  add(target: number, source: number): void {
    this.targets[this.count] = target;
    this.sources[this.count++] = source;
  }
}

const columns = new Strips();
const rows = new Strips();

/** A part of a picture, and how to draw it. */
export class Sprite {
  sourceX = 0;
  sourceY = 0;
  sourceWidth: number;
  sourceHeight: number;
  scaleX = 1;
  scaleY = 1;
  /** In degrees. It is rounded to quarter turns. */
  angle = 0;
  opacity = 1;
  tint = 0;
  /** Whether it is drawn in just the next two colours. */
  isMono = false;
  foreground = -1;
  background = OPAQUE;

  constructor(readonly picture: Picture) {
    this.sourceWidth = picture.width;
    this.sourceHeight = picture.height;
  }

  drawOn(on: Surface, x: number, y: number): void {
    const quarters = this.angle / 90;
    const turns = (quarters < 0 ? -Math.round(-quarters) : Math.round(quarters)) & 3;
    this.plan(columns, on, x, true, turns);
    if (columns.count === 0) return;
    this.plan(rows, on, y, false, turns);

    const { pixels } = this.picture;
    const { count, sources, targets } = columns;
    const isPlain = !this.isMono && this.opacity === 1 && this.tint === 0;
    for (let row = 0; row < rows.count; row++) {
      const from = rows.sources[row] as number;
      const to = rows.targets[row] as number;
      for (let column = 0; column < count; column++) {
        const pixel = pixels[from + (sources[column] as number)] as number;
        if (isPlain) on.paint(to + (targets[column] as number), pixel);
        else this.paintStyled(on, to + (targets[column] as number), pixel);
      }
    }
  }

  /**
   * Works out one axis of the canvas. A turned sprite reads along the picture's other axis and takes that one's
   * length, but keeps its own scale for stepping, as in DOME.
   */
  private plan(strips: Strips, on: Surface, origin: number, isAcross: boolean, turns: number): void {
    const { picture } = this;
    const readsAcross = isAcross === (turns % 2 === 0);
    const length = Math.trunc(
      readsAcross ? this.sourceWidth * Math.abs(this.scaleX) : this.sourceHeight * Math.abs(this.scaleY),
    );
    const sourceStart = readsAcross ? this.sourceX : this.sourceY;
    const sourceEnd = readsAcross ? picture.width : picture.height;
    const scale = isAcross ? this.scaleX : this.scaleY;
    const stride = Math.abs(1 / scale);
    const isReversed = scale < 0 !== (isAcross ? turns === 1 || turns === 2 : turns >= 2);
    const offset = isAcross ? on.offsetX : on.offsetY;
    const low = isAcross ? on.left : on.top;
    const high = isAcross ? on.right : on.bottom;

    // The steps that may land inside the clip. A place is cut towards zero, so two can share one.
    const near = Math.floor(low - offset - origin) - 1;
    const far = Math.ceil(high - offset - origin) + 1;
    const first = Math.max(0, isReversed ? length - 1 - far : near);
    const last = Math.min(length - 1, isReversed ? length - 1 - near : far);
    strips.start(last - first + 1);
    for (let step = first; step <= last; step++) {
      const target = ((isReversed ? origin + (length - 1) - step : origin + step) | 0) + offset;
      const source = sourceStart + Math.trunc(step * stride);
      if (target >= low && target < high && source >= 0 && source < sourceEnd) {
        strips.add(isAcross ? target : target * on.width, readsAcross ? source : source * picture.width);
      }
    }
  }

  private paintStyled(on: Surface, index: number, pixel: number): void {
    const alpha = pixel >>> 24;
    const shade = pixel & 0xffffff;
    const mono = alpha < 255 || shade === 0 ? this.background : this.foreground;
    const color = this.isMono ? mono : ((alpha * this.opacity) << 24) | shade;
    on.paint(index, color);
    if (color !== 0 && alpha * this.opacity !== 0) on.paint(index, this.tint);
  }
}
