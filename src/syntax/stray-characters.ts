import { codePointAt, encodeCodePoint } from "../../runtime/core/utf8.js";
import type { Message } from "../diagnostics/diagnostic.js";
import { lexical } from "../diagnostics/messages.js";

/** What people type, or what a word processor turns their typing into. The patterns are slow to make. */
const hints = (): [characters: RegExp, name: string, mend: string][] => [
  [/;/, "a semicolon", "Wren ends a statement at the end of its line, so remove it or break the line."],
  [/['`]/, "a single quote", 'Write a string in straight double quotes: "…".'],
  [/[“”„‟«»]/, "a curly quote", 'Replace it with a straight double quote: ".'],
  [/[‘’‚‛]/, "a curly quote", 'Write a string in straight double quotes: "…".'],
  [/[\u00a0\u202f]/, "a no-break space", "Replace it with an ordinary space."],
  [/\p{Zs}/u, "a special space", "Replace it with an ordinary space."],
  [/\p{Cc}/u, "a control character", "Delete it. Text that is copied from a terminal may hold colour codes."],
  [/\p{Cf}/u, "an invisible character", "Delete it."],
  [/[‐-―−]/, "a dash", "Replace it with a hyphen: -."],
  [/…/, "an ellipsis", "Replace it with three dots: ..."],
  [/\p{L}/u, "a letter outside ASCII", "A name can hold only A to Z, a to z, digits and '_'."],
];

function hintFor(character: string, byte: number): string | undefined {
  const [, name, mend] = hints().find(([characters]) => characters.test(character)) ?? [];
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  return name && `This is ${name}${byte < 0x80 ? "" : ` (${code})`}. ${mend}`;
}

/** Describes a character that cannot start a token, and says how many bytes it takes. */
export function describeStrayCharacter(bytes: string, offset: number): { length: number; message: Message } {
  const byte = bytes.charCodeAt(offset);
  const decoded = codePointAt(bytes, offset);
  const isUtf8 = decoded >= 0 && decoded <= 0x10ffff;
  // A lone byte is most likely from a Windows code page.
  const character = isUtf8 ? String.fromCodePoint(decoded) : ("‘’“”"[byte - 0x91] ?? String.fromCharCode(byte));
  let hint: string | undefined;
  SUGGESTIONS: hint = hintFor(character, byte);
  return {
    length: isUtf8 ? encodeCodePoint(decoded).length : 1,
    message: byte >= 32 && byte <= 126 ? lexical.invalidCharacter(character, hint) : lexical.invalidByte(byte, hint),
  };
}
