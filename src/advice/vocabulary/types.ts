import { capitalised } from "../wording.js";
import { wrenWordFor } from "./functions.js";

/** Wren's name for another language's type. */
export function wrenType(type: string): string {
  const element = /^(.*)\[\]$/.exec(type)?.[1];
  if (element !== undefined) return `List[${wrenType(element)}]`;
  const known = { void: "Null", any: "Object", long: "Num", float64: "Num", char: "String", null: "Null" };
  return type
    .replace(/</g, "[")
    .replace(/>/g, "]")
    .replace(/\b[a-z]\w*/g, (word) => {
      const name = new Map(Object.entries(known)).get(word) ?? wrenWordFor(word) ?? wrenWordFor(capitalised(word));
      return name ?? capitalised(word);
    });
}
