// Lets a constructor's own assignments create the fields. A field that starts as null holds its numbers boxed.
// Sound because a field that does not exist yet reads as `undefined`, which is null. Presets only keep shapes alike.
import { fieldsAssignedBy, stepsOf } from "../../analyze/field-initialization.js";
import type { ClassInfo } from "../../analyze/symbols.js";

/** The fields that some constructor may leave unassigned. */
export function fieldsToPreset({ initializers, fields }: ClassInfo): string[] {
  const written = initializers.filter(({ method }) => !method?.isOverload);
  const assigned = written.map((fn) => new Set(stepsOf(fn).flatMap(fieldsAssignedBy)));
  return [...fields].filter((field) => assigned.length === 0 || assigned.some((set) => !set.has(field)));
}
