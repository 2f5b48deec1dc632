import { encodeCodePoint } from "../../runtime/core/utf8.js";
import type { Message, Reporter } from "../diagnostics/diagnostic.js";
import { lexical } from "../diagnostics/messages.js";
import type { Token } from "./token.js";

const ESCAPES = new Map(
  Object.entries({
    '"': '"',
    "\\": "\\",
    "%": "%",
    0: "\0",
    a: "\x07",
    b: "\b",
    e: "\x1b",
    f: "\f",
    n: "\n",
    r: "\r",
    t: "\t",
    v: "\v",
  }),
);
const HEX_DIGITS = new Map(Object.entries({ x: 2, u: 4, U: 8 }));

/** A file means the same whichever line ends it was saved with. */
export function normalizeLineEnds(bytes: string): string {
  return bytes.replaceAll("\r\n", "\n");
}

function unterminated(reporter: Reporter, start: number, message: Message, lookahead = 0): Token {
  const end = reporter.source.bytes.length;
  reporter.syntaxError({ start, end: start + 1 }, message, { at: null, foundAt: Math.max(start, end - lookahead) });
  return { type: "invalid", start, end, text: "" };
}

/** Gives the bytes of the escape whose backslash is at `start`, and where it ends. */
function readEscape(reporter: Reporter, start: number): [bytes: string, end: number] {
  const { bytes } = reporter.source;
  const letter = bytes.charAt(start + 1);
  const fail = (message: Message, end: number): [string, number] => {
    reporter.syntaxError({ start, end }, message, { at: null });
    return ["", end];
  };
  const count = HEX_DIGITS.get(letter);
  if (count === undefined) {
    const escaped = ESCAPES.get(letter);
    if (escaped !== undefined || letter === "") return [escaped ?? "", start + 2];
    return fail(lexical.invalidEscape(letter), start + 2);
  }

  const [digits = ""] = /^[\da-f]*/i.exec(bytes.slice(start + 2, start + 2 + count)) ?? [];
  const end = start + 2 + digits.length;
  if (digits.length < count) {
    const kind = letter === "x" ? "byte" : "Unicode";
    const isCutShort = end >= bytes.length || bytes[end] === '"';
    return fail(isCutShort ? lexical.incompleteHexEscape(kind) : lexical.invalidHexEscape(kind), end);
  }
  const value = Number.parseInt(digits, 16);
  if (letter === "x") return [String.fromCharCode(value), end];
  return [value > 0x10ffff ? "" : encodeCodePoint(value), end];
}

/** Reads from a `"`, or from the `)` that ends an interpolation, up to the next `"` or `%(`. */
export function readString(reporter: Reporter, start: number): Token {
  const { bytes } = reporter.source;
  const special = /["%\\]/g;
  let text = "";
  for (let at = start + 1; ; ) {
    special.lastIndex = at;
    if (!special.test(bytes)) return unterminated(reporter, start, lexical.unterminatedString);
    const stop = special.lastIndex - 1;
    text += normalizeLineEnds(bytes.slice(at, stop));
    at = stop + 1;
    if (bytes[stop] === '"') return { type: "string", start, end: at, text };
    if (bytes[stop] === "\\") {
      const [escaped, end] = readEscape(reporter, stop);
      text += escaped;
      at = end;
    } else if (bytes[at] === "(") {
      return { type: "interpolation", start, end: at + 1, text };
    } else {
      reporter.syntaxError({ start: stop, end: at }, lexical.percentWithoutParenthesis, { at: null });
    }
  }
}

/** A raw string drops its first and last line if they are blank. */
export function readRawString(reporter: Reporter, start: number): Token {
  const { bytes } = reporter.source;
  const close = bytes.indexOf('"""', start + 3);
  if (close < 0) return unterminated(reporter, start, lexical.unterminatedRawString, 1);
  const content = normalizeLineEnds(bytes.slice(start + 3, close));
  const from = /^[ \t]*\n/.exec(content)?.[0].length ?? 0;
  const lastBreak = content.lastIndexOf("\n");
  const to = lastBreak >= 0 && /^[ \t]*$/.test(content.slice(lastBreak + 1)) ? lastBreak : content.length;
  return { type: "string", start, end: close + 3, text: content.slice(from, Math.max(from, to)) };
}
