// Small pieces of English and of Wren, from which advice is put together.
import { skipValue, wordsIn } from "./source/words.js";

export { didYouMean } from "../../runtime/trace/nearest-signatures.js";

export const NO_FORMAT_STRINGS = "Wren has no format strings: put each value in the string, inside %( ).";
const MAX_QUOTED = 160;

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function uncapitalised(name: string): string {
  return name === name.toUpperCase() ? name.toLowerCase() : name.charAt(0).toLowerCase() + name.slice(1);
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** A note that itself says what Wren lacks needs nothing before it. */
export function withNote(sentence: string, note: string | undefined): string {
  if (note === undefined) return sentence;
  return /^(Wren has no|System\.)/.test(note) ? note : `${sentence} ${note}`;
}

/** Puts code in parentheses, if a dot or an operator beside it would take only a part. */
export function asOperand(code: string): string {
  const words = wordsIn(code);
  return skipValue(words, 0) === words.length ? code : `(${code})`;
}

/** The string literal that joins these expressions. */
export function interpolated(parts: readonly string[], separator = ""): string {
  const isString = (part: string): boolean => /^"(?!"")/.test(part) && part.endsWith('"') && asOperand(part) === part;
  return `"${parts.map((part) => (isString(part) ? part.slice(1, -1) : `%(${part})`)).join(separator)}"`;
}

/** A format string with a value in each of its slots, if they are as many. */
export function interleaved(format: string, slot: RegExp, values: readonly string[]): string | undefined {
  const texts = format.slice(1, -1).split(slot);
  if (texts.length !== values.length + 1) return undefined;
  return interpolated(texts.flatMap((text, index) => [`"${text}"`, ...values.slice(index, index + 1)]));
}

/** Leaves out the middle of code that is too long to show. */
export function elided(code: string): string {
  return code.length > MAX_QUOTED ? `${code.slice(0, MAX_QUOTED / 4)} … ${code.slice(-MAX_QUOTED / 4)}` : code;
}

/** Cuts code down to one line, for showing. */
export function abridged(code: string): string {
  const withoutBodies = code.replace(/(\{(?:\s*\|[^|\n]*\|)?)\s*\n[\s\S]*\}/, "$1 … }");
  return elided(withoutBodies.replace(/\s*\n\s*(\.?)/g, (_, dot) => dot || " "));
}

const OPERATOR = " (?:[-+*/%<>?&|^]|<<|>>|==|!=|is|&&|\\|\\|) ";

/** Fills `$1` and the like. One that has a dot, a subscript or an operator beside it is made an operand. */
export function fill(template: string, values: readonly (string | undefined)[]): string {
  const [before, after] = [new RegExp(`(\\.\\.|[!-]|${OPERATOR})$`), new RegExp(`^([.[]|${OPERATOR})`)];
  return template.replace(/\$(\d)/g, (_, digit: string, at: number) => {
    const value = values[Number(digit)] ?? "";
    return before.test(template.slice(0, at)) || after.test(template.slice(at + 2)) ? asOperand(value) : value;
  });
}
