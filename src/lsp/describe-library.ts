import { LIBRARY_DOCS } from "../tooling/index.js";
import type { Description, MethodDescription } from "./describe.js";
import type { Entry } from "./members.js";

/** Every sequence defines these for itself, with the same meaning. */
const PROTOCOL: Record<string, string> = {
  "iterate(_)": "The next position of a loop, starting from null, or false at the end.",
  "iteratorValue(_)": "The element at a position that `iterate` gave.",
};

export function describeLibraryClass(name: string): Description[] {
  const comment = LIBRARY_DOCS[name]?.comment;
  return comment ? [{ code: `class ${name}`, comment }] : [];
}

export function describeLibraryMethod({ owner, side, signature, result }: Entry): MethodDescription {
  const docs = LIBRARY_DOCS[owner.name]?.methods[side.isStatic ? `static ${signature}` : signature];
  const names = docs?.parameters ?? [];
  let count = 0;
  const code = signature.replace(/(?<=[([])_|,_/g, (place) => (place === "_" ? "" : ", ") + names[count++]);
  return {
    code: result && result !== "Null" ? `${code} -> ${result}` : code,
    comment: docs?.comment || (PROTOCOL[signature] ?? ""),
    parameters: names.map((name) => ({ text: name, name, label: "", isOptional: false })),
  };
}
