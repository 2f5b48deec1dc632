// A trace only ever points at a call, or at something that can throw. Between two of those, a frame table may put
// the change of line where it costs least, and a line with none needs no entry. That takes over a quarter off a bundle's table.
import { BASE } from "../../runtime/trace/frame-table.js";
import type { Origin } from "../lower/builders.js";
import type { Mapping } from "./print.js";

/**
 * Wherever an engine may point: a call or a function's head, from its name to its bracket, and the operators that can
 * fail. It reads the text, which a minifier has made. A match in a string only costs a few bytes.
 */
const STOPS =
  /(?<![\w$])(?!(?:if|for|while|return|typeof)\b)[\w$]+ ?\(|[)\].]\(|\b(?:new|yield|function)\b|=>|(?<!\+)\+(?!\+)|`/g;

interface Stretch {
  start: number;
  origin: Origin | undefined;
}

function isSameFunction(one: Origin | undefined, other: Origin | undefined): boolean {
  return one?.traceName === other?.traceName && (one?.traceName === undefined || one.source === other?.source);
}

function lineOf(origin: Origin | undefined): number {
  return origin?.traceName === undefined ? 0 : origin.source.lineOf(origin.traceOffset);
}

/** The step, from `least` to `most`, whose last digit in a table is the roundest. Those are then few, for gzip. */
function cheapestStep(least: number, most: number): number {
  const roundness = (step: number): number => {
    const digit = (step + 1) % BASE;
    return digit === 0 ? BASE : digit & -digit;
  };
  let best = least;
  for (let step = least; step <= most && step < least + BASE; step++)
    if (roundness(step) > roundness(best)) best = step;
  return best;
}

/** `stretches` are those of one line, in order. The first starts at 0, and is what the line before ended in. */
function loosenLine(text: string, stretches: Stretch[]): Stretch[] {
  const stops = text.matchAll(STOPS);
  const loose = [stretches[0] as Stretch];
  let stop = stops.next().value;
  /** The first column at which the next stretch may start. */
  let free = 0;
  for (const [index, { start, origin }] of stretches.entries()) {
    const end = stretches[index + 1]?.start ?? text.length;
    // A function keeps all of its code, and so does code that is not Wren's, since a getter can stop it anywhere.
    if (index > 0 && !isSameFunction(origin, stretches[index - 1]?.origin)) free = Math.max(free, start);
    const isWren = origin?.traceName !== undefined;
    const first = isWren ? stop?.index : start;
    if (first === undefined || first >= end) continue;
    const last = loose.at(-1) as Stretch;
    if (!isSameFunction(origin, last.origin) || lineOf(origin) !== lineOf(last.origin)) {
      const step = cheapestStep(Math.min(free, first) - last.start, first - last.start);
      loose.push({ start: last.start + step, origin });
    }
    for (; stop !== undefined && stop.index < end; stop = stops.next().value) free = stop.index + stop[0].length;
  }
  return loose;
}

/** Gives fewer mappings, which are only good for a frame table with no columns. */
export function loosenMappings(code: string, mappings: readonly Mapping[]): Mapping[] {
  const loose: Mapping[] = [];
  let next = 0;
  for (const [index, text] of code.split("\n").entries()) {
    const line = index + 1;
    const stretches: Stretch[] = [
      { start: 0, origin: loose.at(-1)?.origin },
      { start: 0, origin: mappings[next - 1]?.origin },
    ];
    for (let mapping = mappings[next]; mapping?.line === line; mapping = mappings[++next]) {
      stretches.push({ start: mapping.column, origin: mapping.origin });
    }
    for (const { start, origin } of loosenLine(text, stretches).slice(1)) loose.push({ line, column: start, origin });
  }
  return loose;
}
