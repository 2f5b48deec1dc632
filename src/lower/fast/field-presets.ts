// Lets a constructor's own assignments create the fields. A field that starts as null holds its numbers boxed.
// Sound because a field that does not exist yet reads as `undefined`, which is null. Presets only keep shapes alike.
import type { ClassInfo } from "../../analyze/symbols.js";
import type * as ast from "../../syntax/ast.js";

function commonTo(sets: Set<string>[]): Set<string> {
  return new Set([...(sets[0] ?? [])].filter((field) => sets.every((set) => set.has(field))));
}

function assignedBy(node: ast.Expression | ast.Statement): string[] {
  switch (node.type) {
    case "Assignment":
      return [...(node.target.type === "Field" ? [node.target.name] : []), ...assignedBy(node.value)];
    case "ExpressionStatement":
      return assignedBy(node.expression);
    case "BlockStatement":
      return node.body.flatMap(assignedBy);
    case "If": {
      const paths = node.otherwise ? [...node.branches.map(({ body }) => body), node.otherwise] : [];
      return [...commonTo(paths.map((path) => new Set(assignedBy(path))))];
    }
    default:
      return [];
  }
}

/** The fields that some constructor may leave unassigned. */
export function fieldsToPreset({ node, fields }: ClassInfo): string[] {
  const initializers = node.methods.filter(
    ({ signature, isOverload }) => signature.kind === "initializer" && !isOverload,
  );
  const created = commonTo(initializers.map(({ body = [] }) => new Set([body].flat().flatMap(assignedBy))));
  return [...fields].filter((field) => !created.has(field));
}
