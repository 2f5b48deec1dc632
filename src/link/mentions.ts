import type { AnyNode } from "acorn";
import type { Mention } from "./parts.js";

/** For a node that it deals with itself, it gives the children that are still to be entered. */
export type Interceptor = (node: AnyNode) => unknown[] | undefined;

function isNode(value: unknown): value is AnyNode {
  return typeof (value as Partial<AnyNode> | null | undefined)?.type === "string";
}

/** The names in a tree. They are compared as text, whatever their scope or receiver, which can only keep too much. */
export function mentionsIn(roots: readonly object[], intercept?: Interceptor): Set<Mention> {
  const mentions = new Set<Mention>();
  // Generated code can be too deep for recursion.
  const waiting = roots.filter(isNode);
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    const rest = intercept?.(node);
    waiting.push(...(rest?.filter(isNode) ?? []));
    if (rest !== undefined) continue;
    if (node.type === "Identifier") mentions.add(node.name);
    if (node.type === "Literal" && typeof node.value === "string") mentions.add(`.${node.value}`);
    // The compiler starts its own variables with a `$` alone, which is the start of every helper too.
    const start = node.type === "TemplateLiteral" ? node.quasis[0]?.value.raw : undefined;
    if (start && start !== "$") mentions.add(`*.${start}`);
    for (const [field, value] of Object.entries(node)) {
      const isName = (field === "property" || field === "key") && !("computed" in node && node.computed);
      for (const child of Array.isArray(value) ? value : [value]) {
        if (!isNode(child)) continue;
        if (!isName || child.type !== "Identifier") waiting.push(child);
        else if (node.type !== "MethodDefinition") mentions.add(`.${child.name}`);
      }
    }
  }
  return mentions;
}
