import { listMethods } from "../core/methods.js";
import { MATH_SIGNATURES } from "../core/names.js";
import { NumBox } from "../core/num.js";
import { signatureOf } from "../core/signatures.js";
import type { MissingMethod } from "../fibers/abort.js";
import { nearSpellings } from "./spelling.js";

const MAX_SUGGESTIONS = 5;

/** `move` for `move(_,to:)` and for `move=(_)`, and `[` for every subscript. */
function baseName(signature: string): string {
  return /^\w+|^\[|^[^(]*/.exec(signature)?.[0] ?? "";
}

/** Says which signatures a class has that are like the one it lacks. */
export function suggestMethods({ receiver, name }: MissingMethod): string | undefined {
  const wanted = baseName(signatureOf(name) ?? "");
  const known = new Set([...listMethods(receiver).values(), ...(receiver instanceof NumBox ? MATH_SIGNATURES : [])]);
  const offered = [...known].filter((signature) => !baseName(signature).endsWith("_"));
  const names = offered.map(baseName);
  const nearNames = names.includes(wanted) ? [wanted] : nearSpellings(wanted, names);
  const nearest = nearNames.flatMap((near) => offered.filter((signature) => baseName(signature) === near));
  if (nearest.length === 0) return undefined;
  const quoted = nearest.slice(0, MAX_SUGGESTIONS).map((signature) => `'${signature}'`);
  return `Did you mean ${quoted.join(" or ")}?`;
}
