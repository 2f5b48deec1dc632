/** Keeps what was made of a file, by its bytes, since those are all that a game hands back. */
export class ByContents<Made> {
  private readonly made: [Uint8Array, Made][] = [];

  set(file: Uint8Array, made: Made): void {
    this.made.push([file, made]);
  }

  get(file: Uint8Array): Made | undefined {
    const isSame = (other: Uint8Array): boolean =>
      other.length === file.length && other.every((byte, index) => byte === file[index]);
    return this.made.find(([other]) => isSame(other))?.[1];
  }
}
