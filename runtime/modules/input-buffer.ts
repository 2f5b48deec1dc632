const CHUNK = 1 << 16;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Bytes that have been read but not yet taken. Each is copied and searched a bounded number of times. */
export class InputBuffer {
  isClosed = false;
  private bytes: Buffer = Buffer.allocUnsafe(0);
  private start = 0;
  private end = 0;
  /** There is no line feed between `start` and here. */
  private searched = 0;
  /** Whether some input has come, and no read has yet run into its end. */
  private hasUnseenEnd = false;

  get length(): number {
    return this.end - this.start;
  }

  /** An empty chunk is the end of the input. */
  append(chunk: Uint8Array): void {
    this.isClosed = chunk.length === 0;
    if (!this.isClosed) this.hasUnseenEnd = true;
    if (this.end + chunk.length > this.bytes.length) {
      const needed = Math.max(2 * (this.length + chunk.length), CHUNK);
      const target = needed > this.bytes.length ? Buffer.allocUnsafe(needed) : this.bytes;
      this.bytes.copy(target, 0, this.start, this.end);
      this.bytes = target;
      this.searched -= this.start;
      this.end -= this.start;
      this.start = 0;
    }
    this.bytes.set(chunk, this.end);
    this.end += chunk.length;
  }

  takeByte(): number {
    return this.bytes[this.start++] as number;
  }

  /** True for the first read that finds nothing left, unless an earlier one was cut short by the end. */
  takeEnd(): boolean {
    const wasUnseen = this.hasUnseenEnd;
    this.hasUnseenEnd = false;
    return wasUnseen;
  }

  take(count: number): string {
    this.start += count;
    return this.bytes.toString("latin1", this.start - count, this.start);
  }

  /** Whether `takeLine` can tell where the line, or its first `maxBytes`, ends. */
  hasLine(maxBytes: number): boolean {
    if (this.isClosed || this.findLineFeed() < this.end) return true;
    const mayEndNext = this.length === maxBytes + 1 && this.bytes[this.end - 1] === CARRIAGE_RETURN;
    return this.length > maxBytes && !mayEndNext;
  }

  /** A line that fits is taken with its ending. Of a longer one, the rest stays. */
  takeLine(maxBytes: number, keepsReturn = false): string {
    const lineFeed = this.findLineFeed();
    const hasReturn = lineFeed < this.end && lineFeed > this.start && this.bytes[lineFeed - 1] === CARRIAGE_RETURN;
    const length = lineFeed - this.start - (hasReturn && !keepsReturn ? 1 : 0);
    if (length > maxBytes) return this.take(maxBytes);
    const line = this.take(length);
    if (lineFeed < this.end) this.start = lineFeed + 1;
    else this.hasUnseenEnd = false;
    return line;
  }

  private findLineFeed(): number {
    const { bytes, end } = this;
    let index = Math.max(this.searched, this.start);
    while (index < end && bytes[index] !== LINE_FEED) index++;
    this.searched = index;
    return index;
  }
}
