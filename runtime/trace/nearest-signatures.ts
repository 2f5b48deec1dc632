import { nearSpellings } from "./spelling.js";

const MAX_SUGGESTIONS = 5;

/** `move` for `move(_,to:)` and for `move=(_)`, and `[` for every subscript. */
export function baseName(signature: string): string {
  return /^\w+|^\[|^[^(]*/.exec(signature)?.[0] ?? "";
}

/** The signatures with the same name as one that is missing or, if there are none, with nearly that name. */
export function nearestSignatures(missing: string, known: Iterable<string>): string[] {
  const wanted = baseName(missing);
  const offered = [...known].filter((signature) => wanted.endsWith("_") || !baseName(signature).endsWith("_"));
  const names = offered.map(baseName);
  const nearNames = names.includes(wanted) ? [wanted] : nearSpellings(wanted, names);
  const nearest = nearNames.flatMap((near) => offered.filter((signature) => baseName(signature) === near));
  return nearest.slice(0, MAX_SUGGESTIONS);
}

export function didYouMean(names: readonly string[]): string {
  return `Did you mean ${names.map((name) => `'${name}'`).join(" or ")}?`;
}
