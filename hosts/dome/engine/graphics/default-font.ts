import { boxShapeOf } from "./box-glyphs.js";
import { FONT_ART } from "./font-art.js";
import type { Surface } from "./surface.js";

const CELL = 8;
const LINE_HEIGHT = 10;

/** Eight rows, each with its leftmost pixel in its lowest bit. */
type Glyph = number[];

/** Pairs of a character, and the one that it looks like. */
const LOOKALIKES = "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXβßιıκkμµνvοoυuχx‘'’'“\"”\"–-—-\u00ad-";

/** The two top rows of a letter with an accent, by the accent's combining character. */
const ACCENTS: Record<string, Glyph> = {
  "\u0300": [0x06, 0],
  "\u0301": [0x18, 0],
  "\u0302": [0x0c, 0x12],
  "\u0303": [0x26, 0x19],
  "\u0308": [0x12, 0],
  "\u030a": [0x0c, 0x0c],
  "\u030c": [0x12, 0x0c],
};
const CEDILLA = "\u0327";

const glyphs = new Map<string, Glyph>();

const rowOf = (isSet: (x: number) => boolean): number =>
  Array.from({ length: CELL }).reduce<number>((bits, _, x) => (isSet(x) ? bits | (1 << x) : bits), 0);

/** A glyph is read when it is first printed, since reading them all would delay every game's start. */
function readFromArt(character: string): Glyph | undefined {
  for (const strip of FONT_ART.trim().split("\n\n")) {
    const [names = "", ...rows] = strip.split("\n");
    const index = names.split(/ +/).indexOf(character);
    if (index >= 0) return rows.map((row) => row.split(/ +/)[index]).map((dots) => rowOf((x) => dots?.[x] === "#"));
  }
  return undefined;
}

function withAccent(letter: string, accent: string): Glyph {
  const rows = glyphFor(letter === "i" ? "ı" : letter);
  if (accent === CEDILLA) return rows.with(7, 0x0c);
  // A capital loses two rows to make room.
  const body = rows[0] === 0 ? rows.slice(2) : rows.filter((_, y) => y !== 1 && y !== 4);
  return accent in ACCENTS ? [...(ACCENTS[accent] as Glyph), ...body] : rows;
}

function derive(character: string): Glyph {
  if (/[\s\p{Cc}]/u.test(character)) return [];
  const shape = boxShapeOf(character);
  if (shape !== undefined) return Array.from({ length: CELL }, (_, y) => rowOf((x) => shape(x, y)));
  const alike = LOOKALIKES.indexOf(character);
  if (alike >= 0) return glyphFor(LOOKALIKES.charAt(alike + 1));
  const [letter = "", accent] = character.normalize("NFD");
  return accent === undefined ? glyphFor("\ufffd") : withAccent(letter, accent);
}

function glyphFor(character: string): Glyph {
  if (!glyphs.has(character)) glyphs.set(character, readFromArt(character) ?? derive(character));
  return glyphs.get(character) as Glyph;
}

export function print(on: Surface, text: string, x: number, y: number, color: number): void {
  let [left, top] = [x, y];
  for (const character of text) {
    const rows = glyphFor(character);
    for (let row = 0; row < rows.length; row++) {
      for (let bits = rows[row] as number, column = 0; bits !== 0; bits >>= 1, column++) {
        if (bits & 1) on.plot(left + column, top + row, color);
      }
    }
    left += CELL;
    if (character === "\n") [left, top] = [x, top + LINE_HEIGHT];
  }
}
