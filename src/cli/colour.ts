import { COLOURED, type Palette, PLAIN } from "../diagnostics/palette.js";

/** The palette for standard output (1) or standard error (2). Ask only with a report in hand: it opens the stream. */
export function paletteFor(descriptor: 1 | 2): Palette {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return PLAIN;
  if (FORCE_COLOR) return ["0", "false"].includes(FORCE_COLOR) ? PLAIN : COLOURED;
  return TERM !== "dumb" && (descriptor === 1 ? process.stdout : process.stderr).isTTY ? COLOURED : PLAIN;
}
