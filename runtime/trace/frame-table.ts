/** Says which Wren line each stretch of one JavaScript file comes from. It is the JSON text of a `PackedTable`. */
export type FrameTable = string;

/** Numbers of one kind stand together, because gzip does better on that. */
export type PackedTable = [
  /**
   * The functions in the order in which they first appear. Names have semicolons between them.
   * An empty one stands for all the methods whose names a stack shows.
   */
  functions: [module: string, names: string][],
  /** For each stretch, one more than its step in columns. Or 0, its step in lines, and its column. */
  positions: string,
  /**
   * Two numbers for each stretch. First its function: 0 for the next new one, or n for the nth most recent, where
   * code that is not Wren's counts as a function. Then its step in Wren lines: 0, -1, 1, -2 are written 0, 1, 2, 3.
   */
  places: string,
  /** Counted from 1. There is one for every stretch, or none. */
  wrenColumns: string,
];

/** A number's digits are characters that need no escape. Its last digit counts from a zero of its own. */
export const BASE = 31;
export const ZERO = 61;
export const LAST_ZERO = 93;

export interface Place {
  module: string;
  name: string;
  line: number;
  column: number | undefined;
}

/** From this position in the JavaScript on. Lines count from 1, and columns from 0. */
export type Stretch = [line: number, column: number, place: Place | undefined];

/** Gives a function that reads the next number. */
function numbersIn(text: string): () => number {
  let at = 0;
  const read = (high = 0): number => {
    const code = text.charCodeAt(at++);
    return code < LAST_ZERO ? read((high + code - ZERO) * BASE) : high + code - LAST_ZERO;
  };
  return read;
}

/** The stretches are in order of position. */
export function unpack(table: FrameTable): Stretch[] {
  const [modules, ...texts]: PackedTable = JSON.parse(table);
  const [position, place, wrenColumn] = texts.map(numbersIn) as [() => number, () => number, () => number];
  const unmet = modules.flatMap(([module, names]) => names.split(";").map((name) => ({ module, name })));
  const recent: ((typeof unmet)[number] | undefined)[] = [undefined];
  const stretches: Stretch[] = [];
  let [line, column, wrenLine] = [0, 0, 0];
  for (let step = position(); step >= 0; step = position()) {
    if (step > 0) column += step - 1;
    else [line, column] = [line + position(), position()];
    const [age, lines] = [place(), place()];
    const current = age > 0 ? recent.splice(-age, 1)[0] : unmet.shift();
    recent.push(current);
    wrenLine += lines % 2 ? -(lines + 1) / 2 : lines / 2;
    const found = wrenColumn() || undefined;
    stretches.push([line, column, current && { ...current, line: wrenLine, column: found }]);
  }
  return stretches;
}
