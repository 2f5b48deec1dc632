type Vertex = [x: number, y: number];

/** Adds a piece of an edge that lies within one row. Each cell gets the change in coverage from the cell before. */
function addPiece(row: Float64Array, from: number, to: number, height: number): void {
  const [left, right] = [Math.min(from, to), Math.max(from, to)];
  for (let cell = Math.floor(left); cell === Math.floor(left) || cell < right; cell++) {
    const [start, end] = [Math.max(left, cell), Math.min(right, cell + 1)];
    const share = left === right ? height : (height * (end - start)) / (right - left);
    const beyond = share * ((start + end) / 2 - cell);
    row[cell] = (row[cell] as number) + share - beyond;
    row[cell + 1] = (row[cell + 1] as number) + beyond;
  }
}

/** How much of each pixel some polygons cover, from 0 to 255, by exact area. */
export function coverageOf(polygons: Vertex[][], width: number, height: number): Uint8Array {
  const rows = Array.from({ length: height }, () => new Float64Array(width + 2));
  for (const polygon of polygons) {
    polygon.forEach(([x1, y1], index) => {
      const [x0, y0] = polygon.at(index - 1) as Vertex;
      const [top, bottom] = [Math.max(0, Math.min(y0, y1)), Math.min(height, Math.max(y0, y1))];
      const xAt = (y: number): number => Math.max(0, Math.min(width, x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)));
      for (let row = Math.floor(top); row < bottom && y0 !== y1; row++) {
        const [start, end] = [Math.max(top, row), Math.min(bottom, row + 1)];
        addPiece(rows[row] as Float64Array, xAt(start), xAt(end), (end - start) * Math.sign(y1 - y0));
      }
    });
  }
  const coverage = new Uint8Array(width * height);
  rows.forEach((row, y) => {
    for (let x = 0, sum = 0; x < width; x++) {
      sum += row[x] as number;
      coverage[y * width + x] = Math.min(255, Math.round(Math.abs(sum) * 255));
    }
  });
  return coverage;
}
