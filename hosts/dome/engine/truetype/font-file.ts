// Reads the few tables of a TrueType file that drawing needs. A general parser would be most of a game's download.

export class FontFile {
  readonly view: DataView;
  private readonly tables = new Map<string, number>();
  private readonly characterMap: number;

  constructor(file: Uint8Array) {
    this.view = new DataView(file.buffer, file.byteOffset, file.length);
    if (file.length < 12 || this.u32(0) !== 0x10000) throw new Error("Given file is not a TTF file");
    for (let at = 12; at < Math.min(12 + 16 * this.u16(4), file.length - 15); at += 16) {
      this.tables.set(String.fromCharCode(...file.subarray(at, at + 4)), this.u32(at + 8));
    }
    const isThere = (name: string): boolean => this.table(name) > 0 && this.table(name) < file.length;
    this.characterMap = ["cmap", "glyf", "head", "hhea", "hmtx", "loca"].every(isThere) ? this.findUnicodeMap() : 0;
    if (this.characterMap === 0) throw new Error("Loading font failed");
  }

  /** Where a table starts, or 0. */
  table(name: string): number {
    return this.tables.get(name) ?? 0;
  }

  u16(at: number): number {
    return this.view.getUint16(at);
  }

  i16(at: number): number {
    return this.view.getInt16(at);
  }

  u32(at: number): number {
    return this.view.getUint32(at);
  }

  /** Where the first of some records starts that passes a test, or 0. */
  find(start: number, count: number, size: number, test: (at: number) => boolean): number {
    for (let at = start; at < start + count * size; at += size) if (test(at)) return at;
    return 0;
  }

  get unitsPerEm(): number {
    return this.u16(this.table("head") + 18);
  }

  get lineHeight(): number {
    const at = this.table("hhea");
    return this.i16(at + 4) - this.i16(at + 6) + this.i16(at + 8);
  }

  get rightmost(): number {
    return this.i16(this.table("head") + 40);
  }

  advanceOf(glyph: number): number {
    return this.i16(this.table("hmtx") + 4 * Math.min(glyph, this.u16(this.table("hhea") + 34) - 1));
  }

  /** Where a glyph's outline starts, or 0 if it has none. */
  outlineOf(glyph: number): number {
    const isLong = this.u16(this.table("head") + 50) === 1;
    const at = this.table("loca");
    const startOf = (index: number): number => (isLong ? this.u32(at + 4 * index) : 2 * this.u16(at + 2 * index));
    return startOf(glyph) === startOf(glyph + 1) ? 0 : this.table("glyf") + startOf(glyph);
  }

  /** Glyph 0 stands for a character that the font lacks. */
  glyphFor(code: number): number {
    const map = this.characterMap;
    const format = this.u16(map);
    if (format === 0) return code < 256 ? this.view.getUint8(map + 6 + code) : 0;
    if (format === 4) return this.glyphInSegments(code);
    if (format === 6) {
      const index = code - this.u16(map + 6);
      return index >= 0 && index < this.u16(map + 8) ? this.u16(map + 10 + 2 * index) : 0;
    }
    if (format < 12) return 0;
    const group = this.find(map + 16, this.u32(map + 12), 12, (at) => code >= this.u32(at) && code <= this.u32(at + 4));
    return group && this.u32(group + 8) + (format === 12 ? code - this.u32(group) : 0);
  }

  /** The ends, starts, deltas and offsets of the segments are four arrays, one after another. */
  private glyphInSegments(code: number): number {
    const size = this.u16(this.characterMap + 6);
    const end = this.find(this.characterMap + 14, size / 2, 2, (at) => code <= this.u16(at));
    const index = end ? code - this.u16(end + size + 2) : -1;
    if (index < 0) return 0;
    const offsetAt = end + 3 * size + 2;
    const offset = this.u16(offsetAt);
    return offset === 0 ? (code + this.i16(end + 2 * size + 2)) & 0xffff : this.u16(offsetAt + offset + 2 * index);
  }

  /** The last one is the fullest. */
  private findUnicodeMap(): number {
    const table = this.table("cmap");
    for (let at = table + 8 * this.u16(table + 2) - 4; at > table; at -= 8) {
      const [system, encoding] = [this.u16(at), this.u16(at + 2)];
      const isUnicode = system === 0 ? encoding !== 5 : system === 3 && (encoding === 1 || encoding === 10);
      if (isUnicode) return table + this.u32(at + 4);
    }
    return 0;
  }
}
