import type { Diagnostic } from "./diagnostic.js";
import { type Palette, PLAIN } from "./palette.js";

const CONTEXT_BEFORE = 80;
const MAX_WIDTH = 140;

/** The patterns are not constants, since making one takes a millisecond, and most runs need none. */
function cellsOf(character: string): number {
  if (/\p{M}/u.test(character)) return 0;
  const wide = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/u;
  return wide.test(character) ? 2 : 1;
}

/** Control characters, as in a binary file, would act on the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, "\ufffd");
}

/** Covers text with one filler for each cell that it takes on a terminal. Tabs stay, so that they line up. */
function cover(text: string, filler: string): string {
  return [...text].map((character) => (character === "\t" ? "\t" : filler.repeat(cellsOf(character)))).join("");
}

/** The source line, cut down to the part around the problem, and a marker under it. */
function excerpt({ severity, sourceLine, line, column, endLine, endColumn }: Diagnostic, paint: Palette): string[] {
  const from = Math.max(0, column - 1 - CONTEXT_BEFORE);
  const to = from + MAX_WIDTH;
  const before = (from > 0 ? "…" : "") + sourceLine.slice(from, column - 1);
  const marked = sourceLine.slice(column - 1, endLine === line ? Math.min(endColumn - 1, to) : to);
  const shown = before + sourceLine.slice(column - 1, to) + (sourceLine.length > to ? "…" : "");
  const gutter = " ".repeat(`${line}`.length);
  const marker = cover(before, " ") + paint[severity](cover(marked, "^") || "^");
  return [`${paint.frame(`${line} |`)} ${printable(shown)}`, `${paint.frame(`${gutter} |`)} ${marker}`];
}

/** Advice quotes the source, and may have several lines. */
export function adviceLines(advice: string, paint: Palette): string[] {
  return advice.split("\n").map((line) => paint.advice(printable(line)));
}

function render(diagnostic: Diagnostic, paint: Palette): string {
  const { severity, headline, file, line, column, hint } = diagnostic;
  const advice = hint ? adviceLines(`hint: ${hint.replaceAll("\n", "\n      ")}`, paint) : [];
  const details = [paint.frame(`${file}:${line}:${column}`), ...excerpt(diagnostic, paint), ...advice];
  return `${[paint[severity](printable(headline)), ...details.map((detail) => `  ${detail}`)].join("\n")}\n`;
}

export function renderDiagnostic(diagnostic: Diagnostic): string {
  return render(diagnostic, PLAIN);
}

export function renderDiagnostics(diagnostics: readonly Diagnostic[], palette = PLAIN): string {
  return diagnostics.map((diagnostic) => render(diagnostic, palette)).join("");
}
