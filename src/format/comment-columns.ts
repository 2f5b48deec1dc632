// Comments that the author lined up at the ends of lines stay lined up. No document can say that, so it is done to the text.
import { decodeText, type Span, type Syntax } from "../tooling/index.js";

const MAX_LINES_APART = 2;

interface Place {
  line: number;
  column: number;
  /** The spaces between the code and the comment. */
  padding: number;
}

/** Gives nothing unless the comment follows code, and ends its line. */
function placeOf({ source }: Syntax, { start, end }: Span): Place | undefined {
  const { bytes } = source;
  let codeEnd = start;
  while (bytes[codeEnd - 1] === " " || bytes[codeEnd - 1] === "\t") codeEnd--;
  const isAlone = codeEnd === 0 || bytes[codeEnd - 1] === "\n";
  if (isAlone || !"\r\n".includes(bytes.charAt(end))) return undefined;
  return { ...source.positionOf(start), padding: start - codeEnd };
}

/** Gives the text of `after`, which has the same comments as `before`. */
export function alignComments(before: Syntax, after: Syntax): string {
  const runs: { was: Place; is: Place; start: number }[][] = [];
  after.comments.forEach((span, index) => {
    const was = placeOf(before, before.comments[index] as Span);
    const is = placeOf(after, span);
    if (was === undefined || is === undefined) return;
    const previous = runs.at(-1)?.at(-1);
    if (previous?.was.column !== was.column || is.line - previous.is.line > MAX_LINES_APART) runs.push([]);
    runs.at(-1)?.push({ was, is, start: span.start });
  });

  let bytes = "";
  let copied = 0;
  for (const run of runs.filter((comments) => comments.some(({ was }) => was.padding > 1))) {
    const column = run.reduce((widest, { is }) => Math.max(widest, is.column), 0);
    for (const { is, start } of run) {
      bytes += after.source.bytes.slice(copied, start) + " ".repeat(column - is.column);
      copied = start;
    }
  }
  return decodeText(bytes + after.source.bytes.slice(copied));
}
