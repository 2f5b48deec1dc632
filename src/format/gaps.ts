import { decodeText, type Span } from "../tooling/index.js";
import { type Doc, hardline, join, verbatim } from "./layout.js";

export interface Comment {
  doc: Doc;
  newlinesBefore: number;
}

/** What stands between two tokens. */
export interface Gap {
  /** The comments before the last line break. */
  above: Comment[];
  /** How long that break is: 0 if there is none, and 2 or more if it leaves a blank line. */
  newlines: number;
  /** The comments after it, on the line of the next token. */
  inline: Doc[];
}

/** A comment with a star down its left edge moves with the code. Any other may hold a table, and stays as it is. */
function printComment(text: string): Doc {
  const [first = "", ...rest] = text.split("\n").map((line) => line.replace(/(?<![ \t\r])[ \t\r]+$/, ""));
  if (!rest.every((line) => /^[ \t]*\*/.test(line))) return verbatim(text);
  return join(hardline, [first, ...rest.map((line) => ` ${line.trimStart()}`)]);
}

function countNewlines(bytes: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (bytes[at] === "\n") count++;
  return count;
}

export function readGap(bytes: string, { start, end }: Span, spans: readonly Span[]): Gap {
  // A file starts and ends with a line break, in effect.
  const comments = spans.map((span, index) => ({
    doc: printComment(decodeText(bytes.slice(span.start, span.end))),
    newlinesBefore: start === 0 && index === 0 ? 1 : countNewlines(bytes, spans[index - 1]?.end ?? start, span.start),
  }));
  const newlines = end === bytes.length ? 1 : countNewlines(bytes, spans.at(-1)?.end ?? start, end);
  if (newlines > 0) return { above: comments, newlines, inline: [] };
  const lastBreak = Math.max(
    0,
    comments.findLastIndex(({ newlinesBefore }) => newlinesBefore > 0),
  );
  return {
    above: comments.slice(0, lastBreak),
    newlines: comments[lastBreak]?.newlinesBefore ?? 0,
    inline: comments.slice(lastBreak).map(({ doc }) => doc),
  };
}
