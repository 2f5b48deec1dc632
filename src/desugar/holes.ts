// Takes the numbers and strings out of a tree, so that one compilation serves whatever values are put back.
import type { Token } from "../syntax/token.js";
import type { Pass } from "./rewrite.js";

/** The end of an interpolation is a string token too, but no expression. */
export function isHole({ type, start }: Token, bytes: string): boolean {
  return type === "number" || (type === "string" && bytes[start] === '"');
}

/** Holes are numbered in the order of their tokens. */
export function cutHoles(tokens: readonly Token[], bytes: string): Pass {
  const starts = tokens.filter((token) => isHole(token, bytes)).map(({ start }) => start);
  return {
    expression(node) {
      const index = node.type === "Literal" ? starts.indexOf(node.start) : -1;
      if (node.type !== "Literal" || index < 0) return node;
      return { type: "Hole", index, isNumber: typeof node.value === "number", start: node.start, end: node.end };
    },
  };
}
