// The characters for boxes and blocks, which fill their cells and so are worked out and not drawn.

export type Shape = (x: number, y: number) => boolean;

/** Characters that reach the same sides of their cell: left, up, right and down. Every weight of line looks alike. */
const JOINS = Object.entries({
  lr: "─━┄┅┈┉╌╍═╼╾",
  ud: "│┃┆┇┊┋╎╏║╽╿",
  rd: "┌┍┎┏╒╓╔╭",
  ld: "┐┑┒┓╕╖╗╮",
  ur: "└┕┖┗╘╙╚╰",
  lu: "┘┙┚┛╛╜╝╯",
  urd: "├┝┞┟┠┡┢┣╞╟╠",
  lud: "┤┥┦┧┨┩┪┫╡╢╣",
  lrd: "┬┭┮┯┰┱┲┳╤╥╦",
  lur: "┴┵┶┷┸┹┺┻╧╨╩",
  lurd: "┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬",
  l: "╴╸",
  u: "╵╹",
  r: "╶╺",
  d: "╷╻",
});

/** By their place here, the quarters that are filled: 1 and 2 are the upper ones, and 4 and 8 the lower. */
const QUARTERS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";

const OTHERS: Record<string, Shape> = {
  "░": (x, y) => (x + 2 * y) % 4 === 0,
  "▒": (x, y) => (x + y) % 2 === 0,
  "▓": (x, y) => (x + 2 * y) % 4 !== 0,
  "▔": (_, y) => y === 0,
  "▕": (x) => x === 7,
  "╱": (x, y) => x + y === 7,
  "╲": (x, y) => x === y,
  "╳": (x, y) => x === y || x + y === 7,
};

export function boxShapeOf(character: string): Shape | undefined {
  const [sides] = JOINS.find(([, characters]) => characters.includes(character)) ?? [];
  if (sides !== undefined) {
    const reaches = (along: number, before: string, after: string): boolean =>
      (along <= 3 && sides.includes(before)) || (along >= 3 && sides.includes(after));
    return (x, y) => (y === 3 && reaches(x, "l", "r")) || (x === 3 && reaches(y, "u", "d"));
  }
  const quarters = QUARTERS.indexOf(character);
  if (quarters >= 0) return (x, y) => ((quarters >> ((x >> 2) + 2 * (y >> 2))) & 1) === 1;
  const [height, width] = ["▁▂▃▄▅▆▇".indexOf(character), "▏▎▍▌▋▊▉".indexOf(character)];
  return height >= 0 || width >= 0 ? (x, y) => 7 - y <= height || x <= width : OTHERS[character];
}
