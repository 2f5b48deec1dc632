// Wren has no `;`, so some rewrites need lines of their own. Each line of a draft starts with a mark that says which
// line of the source it was, and the last step puts it back there if it can. A source holds only bytes, so no mark.

const MARK = /\u0100(\d+)\u0101/;
const MARKS = new RegExp(MARK, "g");

export const markOf = (line: number): string => `\u0100${line}\u0101`;

/** For text that is moved or copied, and so has no line to go back to. */
export const withoutMarks = (text: string): string => text.replace(MARKS, "");

/** Adds a blank line wherever the text is short of its source's lines, and drops one wherever it is over. */
export function restoreLines(text: string, firstLine = 1): string {
  const lines: string[] = [];
  const marked = text.split("\n");
  marked.forEach((markedLine, index) => {
    const line = withoutMarks(markedLine);
    const wanted = Number(MARK.exec(markedLine)?.[1]) - firstLine;
    if (wanted < lines.length && /^[ \t\r]*$/.test(line) && index < marked.length - 1) return;
    // A chain goes on only from the very next line.
    if (!/^\s*\./.test(line)) while (lines.length < wanted) lines.push("");
    lines.push(line);
  });
  return lines.join("\n");
}
