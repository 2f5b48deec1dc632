/** Stands for each character inside a string. */
export const FILLER = "·";

const blank = (text: string, filler: string): string => text.replace(/[^\n]/g, filler);

function blockCommentEnd(text: string, start: number): number {
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = start + 2;
  for (let depth = 1; depth > 0; ) {
    const found = delimiter.exec(text);
    if (found === null) return text.length;
    depth += found[0] === "/*" ? 1 : -1;
  }
  return delimiter.lastIndex;
}

/**
 * The same text with its comments blanked and its strings filled, so that a pattern sees only code. The code
 * in an interpolation stays. Unlike the lexer, it also takes single quotes and backticks on one line as strings.
 */
export function maskOf(text: string): string {
  const inCode = /"""[\s\S]*?(?:"""|$)|'(?:[^'\\\n]|\\.)*'|`[^`\n]*`|\/\/.*|\/\*|["()]|[^"'`/()]+|[\s\S]/y;
  const inString = /(?:[^"\\%]|\\[\s\S]?|%(?!\())*/y;
  /** For each interpolation in progress, how many of its parentheses are open. */
  const open: number[] = [];
  let mask = "";
  const next = (pattern: RegExp): string => {
    pattern.lastIndex = mask.length;
    return pattern.exec(text)?.[0] ?? "";
  };
  function readString(opener: string): void {
    mask += opener;
    mask += blank(next(inString), FILLER);
    if (text[mask.length] === "%") open.push(1);
    mask += text[mask.length] === "%" ? `${FILLER}(` : text.charAt(mask.length);
  }

  while (mask.length < text.length) {
    const piece = next(inCode);
    if (open.length > 0 && (piece === "(" || piece === ")"))
      open.push((open.pop() as number) + (piece === "(" ? 1 : -1));
    const endsInterpolation = open.at(-1) === 0;
    if (endsInterpolation) open.pop();
    if (endsInterpolation || piece === '"') readString(piece);
    else if (piece === "/*") mask += blank(text.slice(mask.length, blockCommentEnd(text, mask.length)), " ");
    else if (piece.startsWith("//")) mask += blank(piece, " ");
    else if (/^["'`]./s.test(piece)) mask += piece.charAt(0) + blank(piece.slice(1, -1), FILLER) + piece.slice(-1);
    else mask += piece;
  }
  return mask;
}
