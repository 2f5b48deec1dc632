// The kerning that DOME applies: plain pair adjustments of GPOS, or else the first table of `kern`.
import type { FontFile } from "./font-file.js";

function rangeWith(font: FontFile, table: number, glyph: number): number {
  return font.find(table + 4, font.u16(table + 2), 6, (at) => glyph >= font.u16(at) && glyph <= font.u16(at + 2));
}

/** A glyph's place among those that a subtable covers, or -1. */
function coverageOf(font: FontFile, table: number, glyph: number): number {
  if (font.u16(table) === 1) {
    const found = font.find(table + 4, font.u16(table + 2), 2, (at) => font.u16(at) === glyph);
    return found ? (found - table - 4) / 2 : -1;
  }
  const range = rangeWith(font, table, glyph);
  return range ? font.u16(range + 4) + glyph - font.u16(range) : -1;
}

function classOf(font: FontFile, table: number, glyph: number): number {
  if (font.u16(table) === 1) {
    const index = glyph - font.u16(table + 2);
    return index >= 0 && index < font.u16(table + 4) ? font.u16(table + 6 + 2 * index) : -1;
  }
  const range = rangeWith(font, table, glyph);
  return range ? font.u16(range + 4) : -1;
}

/** It gives nothing if the next subtable should be asked. */
function inSubtable(font: FontFile, table: number, left: number, right: number): number | undefined {
  const linked = (at: number): number => table + font.u16(table + at);
  const place = coverageOf(font, linked(2), left);
  if (place < 0) return undefined;
  const adjustsOnlyAdvance = font.u16(table + 4) === 4 && font.u16(table + 6) === 0;
  if (!adjustsOnlyAdvance) return 0;
  if (font.u16(table) === 1) {
    const pairs = linked(10 + 2 * place);
    const pair = font.find(pairs + 2, font.u16(pairs), 4, (at) => font.u16(at) === right);
    return pair ? font.i16(pair + 2) : undefined;
  }
  const [row, column] = [classOf(font, linked(8), left), classOf(font, linked(10), right)];
  return row < 0 || column < 0 ? undefined : font.i16(table + 16 + 2 * (row * font.u16(table + 14) + column));
}

/** The tables that a count and then a list of offsets lead to. */
function listed(font: FontFile, base: number, countAt: number): number[] {
  return Array.from({ length: font.u16(countAt) }, (_, index) => base + font.u16(countAt + 2 + 2 * index));
}

function inPositioning(font: FontFile, table: number, left: number, right: number): number {
  if (font.u32(table) !== 0x10000) return 0;
  const lookups = table + font.u16(table + 8);
  for (const lookup of listed(font, lookups, lookups).filter((at) => font.u16(at) === 2)) {
    for (const subtable of listed(font, lookup, lookup + 4)) {
      const found = inSubtable(font, subtable, left, right);
      if (found !== undefined) return found;
    }
  }
  return 0;
}

/** In the font's units. */
export function kerningOf(font: FontFile, left: number, right: number): number {
  if (font.table("GPOS")) return inPositioning(font, font.table("GPOS"), left, right);
  const table = font.table("kern");
  if (table === 0 || font.u16(table + 2) === 0 || font.u16(table + 8) !== 1) return 0;
  const pair = font.find(table + 18, font.u16(table + 10), 6, (at) => font.u32(at) === left * 0x10000 + right);
  return pair && font.i16(pair + 4);
}
