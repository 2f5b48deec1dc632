/** Collects printed code. Joining its many short pieces as strings would keep them all alive until the end. */
export class AsciiBuffer {
  private bytes = new Uint8Array(1 << 12);
  private length = 0;

  write(text: string): void {
    const end = this.length + text.length;
    if (end > this.bytes.length) this.grow(2 * end);
    const { bytes, length } = this;
    for (let index = 0; index < text.length; index++) bytes[length + index] = text.charCodeAt(index);
    this.length = end;
  }

  toString(): string {
    return new TextDecoder().decode(this.bytes.subarray(0, this.length));
  }

  private grow(capacity: number): void {
    const larger = new Uint8Array(capacity);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
