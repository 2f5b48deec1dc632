import { decodeText } from "../../runtime/core/utf8.js";
import type { SourceText, Span } from "../diagnostics/source-text.js";

export interface Commented {
  source: SourceText;
  comments: readonly Span[];
}

function withoutMarks(comment: string): string {
  if (comment.startsWith("//")) return comment.replace(/^\/+ ?/, "").trimEnd();
  return comment
    .replace(/^\/\*+|\*+\/$/g, "")
    .replace(/^[ \t]*(\* ?)?/gm, "")
    .trim();
}

/** The comments on the lines just above something, or above its attributes. */
export function commentAbove({ source, comments }: Commented, start: number): string {
  let line = source.lineOf(start);
  while (line > 1 && /^\s*#/.test(source.lineBytes(line - 1))) line--;
  const texts: string[] = [];
  for (let index = comments.findLastIndex(({ end }) => source.lineOf(end) < line); index >= 0; index--) {
    const comment = comments[index] as Span;
    const first = source.lineOf(comment.start);
    if (source.lineOf(comment.end) !== line - 1 || !/^\s*\/[/*]/.test(source.lineBytes(first))) break;
    const text = withoutMarks(decodeText(source.bytes.slice(comment.start, comment.end)));
    // A first line that names the file is about no declaration.
    if (first > 1 || !/^\S+\.wren$/.test(text)) texts.unshift(text);
    line = first;
  }
  return texts.join("\n");
}
