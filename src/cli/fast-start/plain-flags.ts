// Loading yargs takes longer than a small program. So flags that are spelt plainly, and are right, are read here,
// from the same tables. Any doubt is left to yargs, which has the help and the errors.
import type { ArgumentsCamelCase, InferredOptionTypes, Options } from "yargs";

export type FlagValues<Table extends Record<string, Options>> = ArgumentsCamelCase<InferredOptionTypes<Table>>;

const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** Gives nothing for a value that yargs must judge. */
function checked({ type, choices, coerce = (value) => value }: Options, text: string): unknown {
  if (!/^[^-"'\s].*$/.test(text) || choices?.includes(text) === false) return undefined;
  try {
    if (type === "number") return /^[1-9]\d*$/.test(text) ? coerce(Number(text)) : undefined;
    return type === "string" || choices !== undefined ? coerce(text) : undefined;
  } catch {
    return undefined;
  }
}

export function readPlainFlags<Table extends Record<string, Options>>(
  words: readonly string[],
  table: Table,
): { values: FlagValues<Table>; operands: string[] } | undefined {
  const given = new Map<string, unknown>();
  const operands: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    // These words have a meaning of their own to yargs.
    if (!/^-|^(true|false|help)$/.test(word)) {
      operands.push(word);
      continue;
    }
    const [, no, name = "", text] = /^--(no-)?([a-z-]+)(?:=(.*))?$/.exec(word) ?? [];
    const flag = Object.hasOwn(table, name) && !given.has(name) ? table[name] : undefined;
    if (flag === undefined || flag.array) return undefined;
    let value: unknown;
    if (flag.type === "boolean" || (no && flag.type === "string")) value = text === undefined ? !no : undefined;
    else if (!no) value = checked(flag, text ?? rest.shift() ?? "");
    if (value === undefined) return undefined;
    given.set(name, value);
  }
  const values = Object.entries(table).map(([name, flag]) => [camelCase(name), given.get(name) ?? flag.default]);
  return { values: Object.fromEntries(values), operands };
}
