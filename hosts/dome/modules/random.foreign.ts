// The noise functions of Squirrel Eiserloh, with the constants that DOME uses.
const { imul } = Math;

const LARGEST = 0xffffffff;

/** DOME does not check these, and reads anything but a number as 0. */
const wordOf = (value: unknown): number => (typeof value === "number" ? value | 0 : 0);
const stirred = (bits: number, shift: number): number => bits ^ (bits >>> shift);

function third(position: number, seed: number): number {
  const bits = (stirred(imul(position, 0xb5297a4d) + seed, 8) + 0x68e31da4) | 0;
  return stirred(imul(bits ^ (bits << 8), 0x1b56c4e9), 8) >>> 0;
}

function fifth(position: number, seed: number): number {
  const early = stirred(stirred(imul(position, 0xd2a80a3f) + seed, 9) + 0xa884f197, 11);
  const late = stirred(stirred(imul(early, 0x6c736f4b), 13) + 0xb79f3abb, 15);
  return stirred(imul(late, 0x1b56c4f5), 17) >>> 0;
}

class Generator {
  protected position = 0;
  protected readonly seed: number;

  constructor(seed: unknown) {
    this.seed = wordOf(seed);
  }
}

export class Squirrel3 extends Generator {
  static noise(position: unknown, seed: unknown): number {
    return third(wordOf(position), wordOf(seed));
  }

  float(): number {
    return third(this.position++, this.seed) / LARGEST;
  }
}

export class Squirrel5 extends Generator {
  static noise(position: unknown, seed: unknown): number {
    return fifth(wordOf(position), wordOf(seed));
  }

  float(): number {
    return fifth(this.position++, this.seed) / LARGEST;
  }
}
