import type { ast } from "../tooling/index.js";
import { printClass } from "./classes.js";
import type { Cursor } from "./cursor.js";
import { printExpression } from "./expressions.js";
import { printBody, printHint } from "./functions.js";
import { type Doc, hardline, indent, unbroken } from "./layout.js";
import { continued, hanging, introducedBy } from "./lists.js";
import { isInfix } from "./operators.js";

type Print<Node> = (c: Cursor, node: Node) => Doc;

function eachOnItsLine<Node>(c: Cursor, nodes: Node[], print: Print<Node>): Doc {
  return [nodes.map((node, index) => [c.newline(index === 0), print(c, node)]), c.comments(nodes.length > 0)];
}

/** Prints from just inside a `{` through its `}`. */
export function printLines<Node>(c: Cursor, nodes: Node[], print: Print<Node>, hasHead = false): Doc {
  if (nodes.length === 0 && !c.hasCommentsAbove) return c.take(hasHead || c.hasComments ? " " : "");
  return [indent(eachOnItsLine(c, nodes, print)), hardline, c.take()];
}

function printBraces(c: Cursor, { body }: ast.BlockStatement): Doc {
  const open = c.take();
  const [first] = body;
  if (!c.startsLine) return [open, printBody(c, first?.type === "ExpressionStatement" ? first.expression : body)];
  // An empty branch keeps its two lines, so that an `else` stays under its `if`.
  return [open, indent(eachOnItsLine(c, body, printStatement)), hardline, c.take()];
}

/** Prints from the `)` that ends the head of an `if` or a loop. */
function withBody(c: Cursor, head: Doc, body: ast.Statement): Doc {
  const close = [c.take(), c.space(" ")];
  const statement = printStatement(c, body);
  // A body without braces cannot move to the next line, and would be lost at the end of a broken one.
  return body.type === "BlockStatement" ? [head, close, statement] : [unbroken(head), close, unbroken(statement)];
}

/** Its further lines are indented twice, which sets them off from the body. */
function printCondition(c: Cursor, node: ast.Expression): Doc {
  const doc = printExpression(c, node);
  const isNegation = node.type === "Send" && node.signature.text === "!";
  return isInfix(isNegation ? node.receiver : node) ? indent(doc) : doc;
}

function printBranch(c: Cursor, { condition, body }: ast.If["branches"][number]): Doc {
  return withBody(c, [c.take(), c.take(" "), printCondition(c, condition)], body);
}

function printIf(c: Cursor, { branches, otherwise }: ast.If): Doc {
  const printElse = (): Doc => [c.take(" "), c.space(" ")];
  const docs = branches.map((branch, index) => [index > 0 ? printElse() : "", printBranch(c, branch)]);
  return otherwise ? [docs, printElse(), unbroken(printStatement(c, otherwise))] : docs;
}

function printFor(c: Cursor, { sequence, body }: ast.For): Doc {
  return withBody(c, [c.take(), c.take(" "), c.take(), introducedBy(c, "in", () => printCondition(c, sequence))], body);
}

function printImport(c: Cursor, { variables }: ast.Import): Doc {
  const head = [c.take(), continued(c, () => c.take())];
  if (variables.length === 0) return head;
  const printVariable = (): Doc => [c.take(), introducedBy(c, "as", () => c.take())];
  return [head, c.take(" "), c.startsLine ? "" : c.space(" "), indent(hanging(c, variables.length, printVariable))];
}

export function printStatement(c: Cursor, node: ast.Statement): Doc {
  switch (node.type) {
    case "Class":
      return printClass(c, node);
    case "Var": {
      const { hint, value } = node;
      const head = [c.take(), c.take(" "), printHint(c, ":", hint)];
      return value ? [head, introducedBy(c, "=", () => printExpression(c, value))] : head;
    }
    case "Import":
      return printImport(c, node);
    case "ExpressionStatement":
      return printExpression(c, node.expression);
    case "BlockStatement":
      return printBraces(c, node);
    case "If":
      return printIf(c, node);
    case "While":
      return printBranch(c, node);
    case "For":
      return printFor(c, node);
    case "Jump":
      return c.take();
    case "Return":
      return [c.take(), node.value ? [c.space(" "), printExpression(c, node.value)] : ""];
  }
}

/** The result starts with a line break, as every line does. */
export function printModule(c: Cursor, { body }: ast.Module): Doc {
  return [eachOnItsLine(c, body, printStatement), hardline];
}
