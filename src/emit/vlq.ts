const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const MORE = 32;

/** Writes the text of a source map's mappings. The `source-map` package takes longer at that than the printer. */
export class VlqWriter {
  private bytes = new Uint8Array(1024);
  private length = 0;

  character(code: number): void {
    if (this.length === this.bytes.length) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = code;
  }

  /** Five bits to a digit, the lowest first, with the sign as the lowest bit of all. */
  number(value: number): void {
    let rest = value < 0 ? 1 - 2 * value : 2 * value;
    for (; rest >= MORE; rest >>>= 5) this.character(DIGITS.charCodeAt(MORE | (rest % MORE)));
    this.character(DIGITS.charCodeAt(rest));
  }

  toString(): string {
    return new TextDecoder().decode(this.bytes.subarray(0, this.length));
  }
}
