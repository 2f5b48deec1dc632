import { text } from "../engine/arguments.js";

/** As in DOME, a character stays one character: `ß` does not become `SS`. */
function mapped(value: unknown, change: (character: string) => string): string {
  const one = (character: string): string =>
    change(character).length === character.length ? change(character) : character;
  return Array.from(text(value, "string"), one).join("");
}

export class StringUtils {
  static toLowercase(value: unknown): string {
    return mapped(value, (character) => character.toLowerCase());
  }

  static toUppercase(value: unknown): string {
    return mapped(value, (character) => character.toUpperCase());
  }
}
