// Takes the numbers and strings out of a tree, so that one compilation serves whatever values are put back.
import type { ParsedModule } from "../syntax/parse.js";
import type { Token } from "../syntax/token.js";
import { rewrite } from "./rewrite.js";

/** The end of an interpolation is a string token too, but no expression. */
export function isHole({ type, start }: Token, bytes: string): boolean {
  return type === "number" || (type === "string" && bytes[start] === '"');
}

/** Holes are numbered in the order of their tokens. Says whether every such token has become one. */
export function cutHoles({ tree, tokens }: ParsedModule, bytes: string): boolean {
  const holes = tokens.filter((token) => isHole(token, bytes));
  let count = 0;
  rewrite(tree, {
    expression(node) {
      if (node.type !== "Literal") return node;
      // A node's span takes in the parentheses around it.
      const { start, end } = node;
      const index = holes.findIndex((token) => start <= token.start && token.end <= end);
      if (index < 0) return node;
      count++;
      return { type: "Hole", index, isNumber: typeof node.value === "number", start, end };
    },
  });
  return count === holes.length;
}
