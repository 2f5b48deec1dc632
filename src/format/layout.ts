// Prettier's documents, and the few ways in which the formatter combines them.
import type { Doc } from "prettier";
import { builders, utils } from "prettier/doc";

export type { Doc };
export const { fill, group, hardline, indent, join, line, lineSuffix, literalline, softline } = builders;
export const { willBreak } = utils;

/** Keeps a part on its line however long that gets, unless it spans lines anyway. */
export function unbroken(doc: Doc): Doc {
  return willBreak(doc) ? doc : utils.removeLines(doc);
}

/** Text whose later lines keep their own indentation. */
export function verbatim(text: string): Doc {
  return text.includes("\n") ? join(literalline, text.split(/\r?\n/)) : text;
}

/** Puts as many items on each line as fit. */
export function filled(items: Doc[]): Doc {
  return fill(join(line, items));
}
