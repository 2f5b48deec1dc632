const heights = new Float64Array(256);

export class Terrain {
  static raise(x, y, amount) {
    heights[(x + y) & 255] += amount;
  }
  raise(x, y, amount) {
    heights[(x + y) & 255] += amount;
  }
}

export const plain = { raise: Terrain.raise };
