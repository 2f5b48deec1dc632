import type { Advice } from "../advice.js";
import { uncapitalised } from "../wording.js";

export function sealedClassAdvice(name: string, superclass: string): Advice {
  const says = `Keep ${superclass === "Class" ? "the class" : `the ${superclass}`} in a field instead, such as '_${uncapitalised(superclass)}', and pass sends on to it.`;
  if (!["List", "Map", "Range", "String"].includes(superclass)) return { says };
  return {
    says: `${says} For 'map', 'where' and the rest, inherit from Sequence.`,
    write: `class ${name} is Sequence`,
  };
}
