/** The commonest in JavaScript. More letters would make shorter names, which would compress worse. */
const LETTERS = "etnrisoaulcfhdpm";
/** Names of one character that `shortNames` never gives. */
export const SPARE_NAMES = "ABCDEFGHIJKLMNOPQRSTUVWXYZ_$bgjkqvwxyz";
/** Those that the letters can spell within the first million names. */
const KEYWORDS = /^(?:do|if|in|of|for|let|case|else|enum|null|this|true|catch|class|const|false|super)$/;

/** Names of letters alone, which cannot look like a mangled signature. The shortest come first. */
export function* shortNames(isTaken: (name: string) => boolean, skipped = 0): Generator<string, never> {
  for (let number = skipped + 1; ; number++) {
    let name = "";
    for (let rest = number; rest > 0; rest = Math.floor((rest - 1) / LETTERS.length)) {
      name += LETTERS[(rest - 1) % LETTERS.length];
    }
    if (!KEYWORDS.test(name) && !isTaken(name)) yield name;
  }
}
