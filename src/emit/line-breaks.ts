// Chooses where to break a long line. Few lines are long, so it reads the text, and printing measures nothing.

export const MAX_COLUMNS = 160;
/** The width up to which the pieces of a broken line are filled. */
const FILLED_COLUMNS = 120;
const CONTINUATION = 4;

/** A string, a bracket, or a gap in which a new line changes nothing: after a separator, or before an operator. */
const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|[([{}\])]|[,;] | (?=(?:[?:+*/%&|^<>-]|&&|\|\||[=!]==|[<>]=) )/g;

/** How tightly each kind of gap binds, by its first character that is no space. Any other binds tighter still. */
const BINDING: Record<string, number> = { ";": 0, ",": 1, "?": 2, ":": 2, "|": 3, "&": 4 };
const [OTHER_OPERATOR, OPENING, DEPTH_RANK] = [5, 6, 7];
/** The last resort. A backslash continues a string at no cost as it runs, but the next line cannot be indented. */
const IN_STRING = Number.MAX_SAFE_INTEGER;
/** A run of whole characters of a string, up to the end of a word or of a line. */
const WORDS = /(?:\\x..|\\u....|\\[^n]|[^\\ ]){0,16}(?: |\\n)?/g;

export interface LineBreak {
  /** The offset at which the next line's code starts. */
  at: number;
  /** It is 0 only inside a string. */
  indentation: number;
}

interface Gap {
  at: number;
  rank: number;
}

function gapsIn(line: string): Gap[] {
  const gaps: Gap[] = [];
  let depth = 0;
  for (const { 0: token, index } of line.matchAll(TOKENS)) {
    const at = index + token.length;
    if (token.startsWith('"')) {
      for (const word of token.slice(1, -1).matchAll(WORDS)) {
        if (word.index > 0 && word[0] !== "") gaps.push({ at: index + 1 + word.index, rank: IN_STRING });
      }
    } else if (")]}".includes(token)) depth--;
    else if ("([{".includes(token)) gaps.push({ at, rank: ++depth * DEPTH_RANK + OPENING });
    else gaps.push({ at, rank: depth * DEPTH_RANK + (BINDING[token.trim() || line.charAt(at)] ?? OTHER_OPERATOR) });
  }
  return gaps;
}

/** Fills lines between the loosest gaps. What is still too long between two of them is broken in the same way. */
export function findBreaks(line: string): LineBreak[] {
  const breaks: LineBreak[] = [];
  const fill = (gaps: Gap[], first: LineBreak, end: number, indentation: number): void => {
    const loosest = gaps.reduce((least, { rank }) => Math.min(least, rank), Infinity);
    let current = first;
    let inner: Gap[] = [];
    let start = first.at;
    for (const gap of [...gaps, { at: end, rank: loosest }]) {
      if (gap.rank > loosest) {
        inner.push(gap);
        continue;
      }
      const width = (): number => current.indentation + gap.at - current.at;
      if (start > current.at && width() > FILLED_COLUMNS) {
        current = { at: start, indentation: loosest === IN_STRING ? 0 : indentation };
        breaks.push(current);
      }
      if (width() >= MAX_COLUMNS && inner.length > 0) {
        fill(inner, current, gap.at, Math.min(indentation + CONTINUATION, FILLED_COLUMNS));
      }
      [inner, start] = [[], gap.at];
    }
  };
  const gaps = gapsIn(line).filter(({ at }) => /[^)\]}]/.test(line.charAt(at)));
  fill(gaps, { at: 0, indentation: 0 }, line.length, line.search(/\S/) + CONTINUATION);
  return breaks;
}
