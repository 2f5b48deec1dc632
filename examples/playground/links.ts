// A shared link holds the whole program, compressed. Links that have been given out must always open.
import LZString from "lz-string";

const PREFIX = "#code=";

export const isLink = (hash: string): boolean => hash.startsWith(PREFIX);

export const linkTo = (program: string): string => PREFIX + LZString.compressToEncodedURIComponent(program);

/** Gives nothing for a damaged link. One that was cut short may well decompress, but not to what compresses to it. */
export function programIn(hash: string): string | undefined {
  try {
    // Mail and chat programs escape a `+`, or take it for a space.
    const link = decodeURIComponent(hash).replaceAll(" ", "+");
    const program = LZString.decompressFromEncodedURIComponent(link.slice(PREFIX.length));
    return typeof program === "string" && linkTo(program) === link ? program : undefined;
  } catch {
    return undefined;
  }
}
