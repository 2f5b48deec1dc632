const PIECES_PER_CHUNK = 2048;

/** Collects printed code. Adding its many short pieces to one string would keep them all alive until the end. */
export class CodeBuffer {
  private readonly pieces: string[] = [];
  private chunks = "";

  write(text: string): void {
    if (this.pieces.push(text) === PIECES_PER_CHUNK) this.chunks += this.pieces.splice(0).join("");
  }

  toString(): string {
    return this.chunks + this.pieces.join("");
  }
}
