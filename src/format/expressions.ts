import { type ast, isOperator, type Span } from "../tooling/index.js";
import { printCall, printChain, printTuple } from "./calls.js";
import type { Cursor } from "./cursor.js";
import { printBlock } from "./functions.js";
import type { Doc } from "./layout.js";
import { bracketed, introducedBy } from "./lists.js";
import { isInfix, printConditional, printInfix, printPipe } from "./operators.js";

/** Whether an expression is a single word or number, or as good as one. */
export function isAtom(node: ast.Expression): boolean {
  if (node.type === "Send")
    return node.signature.kind === "getter" && node.receiver.type !== "Send" && isAtom(node.receiver);
  return ["Literal", "Interpolation", "Name", "Field", "StaticField", "This"].includes(node.type);
}

function printList(c: Cursor, { elements }: ast.ListLiteral): Doc {
  const overflow = elements.every(isAtom) ? "fill" : "one to a line";
  return bracketed(c, overflow, (index) => printExpression(c, elements[index] as ast.Expression));
}

function printMap(c: Cursor, { entries }: ast.MapLiteral): Doc {
  return bracketed(c, "one to a line", (index) => {
    const { key, value } = entries[index] as (typeof entries)[number];
    return [printExpression(c, key), introducedBy(c, ":", () => printExpression(c, value))];
  });
}

function printSend(c: Cursor, node: ast.Send): Doc {
  if (isInfix(node)) return printInfix(c, node);
  if (isOperator(node.signature)) return [c.take(), printExpression(c, node.receiver)];
  return node.isBare ? [c.take(), printCall(c, node)] : printChain(c, node);
}

export function printExpression(c: Cursor, node: ast.Expression, span: Span = node): Doc {
  if (node.type !== "Tuple" && c.isParenthesized(span)) {
    const inside = c.insideParentheses();
    return [c.take(), printExpression(c, node, inside), c.take()];
  }
  switch (node.type) {
    case "List":
      return printList(c, node);
    case "Map":
      return printMap(c, node);
    case "Tuple":
      return printTuple(c, node);
    case "Assignment":
      return [c.take(), introducedBy(c, "=", () => printExpression(c, node.value))];
    case "Send":
      return printSend(c, node);
    case "SuperSend":
      return [c.take(), c.at(".") ? [c.take(), c.take()] : "", printCall(c, node)];
    case "Assert":
      return [c.take(), printCall(c, node)];
    case "Logical":
      return printInfix(c, node);
    case "Conditional":
      return printConditional(c, node);
    case "Pipe":
      return printPipe(c, node);
    case "Block":
      return printBlock(c, node);
    default:
      // A string keeps its spelling, with the expressions in it.
      return c.takeThrough(span.end);
  }
}
