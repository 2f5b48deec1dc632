import type { Description, MethodDescription } from "./describe.js";
import { COLLECTIONS } from "./library/collections.js";
import { CORE } from "./library/core.js";
import { MODULES } from "./library/modules.js";
import type { Entry } from "./members.js";

/** By class: a line on the class, and then one on each method: its heading, ` — `, and what it does. */
const NOTES = new Map(Object.entries({ ...CORE, ...COLLECTIONS, ...MODULES }));
const parsed = new Map<string, Map<string, Description>>();

const namesIn = (heading: string): string[] => heading.match(/(?<=[([,] ?)\w+/g) ?? [];

/** By signature, with `static ` before it where that applies. */
function methodsOf(className: string): Map<string, Description> {
  if (!parsed.has(className)) {
    const lines = (NOTES.get(className) ?? "").split("\n").slice(1);
    const methods = lines.map((line): [string, Description] => {
      const [heading = "", comment = ""] = line.trim().split(" — ");
      return [heading.replace(/(?<=[([,]) ?\w+/g, "_"), { code: heading.replace(/^static /, ""), comment }];
    });
    parsed.set(className, new Map(methods));
  }
  return parsed.get(className) as Map<string, Description>;
}

export function describeLibraryClass(name: string): Description[] {
  const [comment] = NOTES.get(name)?.split("\n") ?? [];
  return comment === undefined ? [] : [{ code: `class ${name}`, comment }];
}

/** An override has the line of what it overrides, unless it has its own. */
export function describeLibraryMethod({ side, signature, result }: Entry): MethodDescription {
  const lineFor = (text: string): Description | undefined =>
    side.lineage
      .map(({ owner, isStatic }) => methodsOf(owner.name).get(isStatic ? `static ${text}` : text))
      .find(Boolean);
  let count = 0;
  // One line serves all the arities of `call`.
  const { code, comment } = lineFor(signature) ?? {
    code: signature.replace(/(?<=[([,])_/g, () => `${count++ > 0 ? " " : ""}value${count}`),
    comment: lineFor(signature.replace(/\(.*/, "(_)"))?.comment ?? "",
  };
  const parameters = namesIn(code).map((name) => ({ text: name, name, label: "", isOptional: false }));
  return { code: result && result !== "Null" ? `${code} -> ${result}` : code, comment, parameters };
}
