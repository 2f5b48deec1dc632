import type { ClassInfo } from "../analyze/symbols.js";
import { rewrite } from "../desugar/rewrite.js";
import type { Expression, Field, StaticField } from "../syntax/ast.js";

export interface FieldUses {
  reads: (Field | StaticField)[];
  values: Expression[];
}

/** What a class does with each of its fields, static or not. Fields are private, so that is all that is done. */
export function fieldUsesOf({ node }: ClassInfo, allClasses: Iterable<ClassInfo>): Map<string, FieldUses> {
  const nested = [...allClasses].filter((other) => other.node.start > node.start && other.node.end <= node.end);
  const fields = new Map<string, FieldUses>();
  function usesOf({ name, start }: Field | StaticField): FieldUses | undefined {
    if (nested.some((other) => other.node.start <= start && start < other.node.end)) return undefined;
    return fields.get(name) ?? fields.set(name, { reads: [], values: [] }).get(name);
  }
  rewrite(
    { type: "Module", body: [node], start: node.start, end: node.end },
    {
      enter(found) {
        if (found.type === "Field" || found.type === "StaticField") usesOf(found)?.reads.push(found);
        if (found.type === "Assignment" && found.target.type !== "Name") usesOf(found.target)?.values.push(found.value);
        return found;
      },
    },
  );
  return fields;
}
