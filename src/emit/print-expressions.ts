// Prints the kinds of expression that lowering makes, and no others. A bundle that uses `Meta` carries the printer,
// and one for all of JavaScript is 4 KB larger, and slower before V8 has optimised it.
import type * as js from "estree";
import { printBlock } from "./print-statements.js";
import type { Printers, Printout } from "./printout.js";

/** From the loosest to the tightest. */
const OPERATORS = "||,??,&&,|,^,&,=== !==,< > <= >= instanceof,<< >> >>>,+ -,* / %".split(",");
const RANK_OF_OPERATOR = new Map(
  OPERATORS.flatMap((group, index) => group.split(" ").map((operator) => [operator, index + 1] as const)),
);
const [LOOSE, UNARY, UPDATE, LITERAL, TIGHT] = [0, 20, 21, 22, 23];

/** How tightly an expression binds. A function or an object counts as loose, since it must not start a statement. */
function rankOf(node: js.Node): number {
  switch (node.type) {
    case "BinaryExpression":
    case "LogicalExpression":
      return RANK_OF_OPERATOR.get(node.operator) as number;
    case "UnaryExpression":
    case "AwaitExpression":
      return UNARY;
    case "UpdateExpression":
      return UPDATE;
    case "Literal":
      return LITERAL;
    case "ConditionalExpression":
    case "AssignmentExpression":
    case "YieldExpression":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ObjectExpression":
      return LOOSE;
    default:
      return TIGHT;
  }
}

export function printExpression(node: js.Node, out: Printout): void {
  if (node.type !== "Identifier") (EXPRESSIONS[node.type] as (node: js.Node, out: Printout) => void)(node, out);
  else out.write(node.name, node);
}

export function printEnclosed(node: js.Node, isEnclosed: boolean, out: Printout): void {
  if (isEnclosed) out.line += "(";
  printExpression(node, out);
  if (isEnclosed) out.line += ")";
}

export function printOperand(node: js.Node, out: Printout, least = TIGHT): void {
  printEnclosed(node, rankOf(node) < least, out);
}

export function printList(start: string, nodes: readonly (js.Node | null)[], end: string, out: Printout): void {
  out.line += start;
  for (let index = 0; index < nodes.length; index++) {
    if (index > 0) out.line += ", ";
    printExpression(nodes[index] as js.Node, out);
  }
  out.line += end;
}

/** What follows the name of a function or a method. */
export function printSignatureAndBody({ params, body }: js.Function, out: Printout): void {
  printList("(", params, ") ", out);
  printBlock(body as js.BlockStatement, out);
}

export function printFunction(node: js.FunctionExpression | js.FunctionDeclaration, out: Printout): void {
  out.write(`${node.generator ? "function*" : "function"} ${node.id?.name ?? ""}`, node);
  printSignatureAndBody(node, out);
}

function printOperation({ left, operator, right }: js.BinaryExpression | js.LogicalExpression, out: Printout): void {
  // JavaScript does not let `??` stand beside `&&` or `||`.
  const clashes = (side: js.Node): boolean =>
    side.type === "LogicalExpression" && (operator === "??" || side.operator === "??");
  const rank = RANK_OF_OPERATOR.get(operator) as number;
  printEnclosed(left, rankOf(left) < rank || clashes(left), out);
  out.line += ` ${operator} `;
  printEnclosed(right, rankOf(right) <= rank || clashes(right), out);
}

function startsWithCall(node: js.Node): boolean {
  return node.type === "MemberExpression" ? startsWithCall(node.object) : node.type === "CallExpression";
}

const EXPRESSIONS: Printers = {
  Literal: (node, out) => out.write(node.raw as string, node),
  ThisExpression: (node, out) => out.write("this", node),
  Super: (node, out) => out.write("super", node),
  MetaProperty: (node, out) => out.write("import.meta", node),
  YieldExpression: (_, out) => out.write("yield"),
  ArrayExpression: ({ elements }, out) => printList("[", elements, "]", out),
  SequenceExpression: ({ expressions }, out) => printList("(", expressions, ")", out),
  ObjectPattern: ({ properties }, out) => printList("{", properties, "}", out),
  ChainExpression: ({ expression }, out) => printExpression(expression, out),
  FunctionExpression: printFunction,
  BinaryExpression: printOperation,
  LogicalExpression: printOperation,

  MemberExpression({ object, property, computed, optional }, out) {
    printOperand(object, out);
    out.line += computed ? "[" : optional ? "?." : ".";
    printExpression(property, out);
    if (computed) out.line += "]";
  },

  CallExpression(node, out) {
    printOperand(node.callee, out);
    printList("(", node.arguments, ")", out);
  },

  NewExpression(node, out) {
    out.line += "new ";
    printEnclosed(node.callee, rankOf(node.callee) < TIGHT || startsWithCall(node.callee), out);
    printList("(", node.arguments, ")", out);
  },

  UnaryExpression({ operator, argument }, out) {
    const isDoubled = operator === "-" && argument.type === "UnaryExpression" && argument.operator === "-";
    out.line += operator === "typeof" || isDoubled ? `${operator} ` : operator;
    printOperand(argument, out, UNARY);
  },

  AwaitExpression({ argument }, out) {
    out.line += "await ";
    printOperand(argument, out, UNARY);
  },

  UpdateExpression({ operator, argument, prefix }, out) {
    if (prefix) out.line += operator;
    printExpression(argument, out);
    if (!prefix) out.line += operator;
  },

  AssignmentExpression({ left, operator, right }, out) {
    printExpression(left, out);
    out.line += ` ${operator} `;
    printExpression(right, out);
  },

  ConditionalExpression({ test, consequent, alternate }, out) {
    printOperand(test, out, LOOSE + 1);
    out.line += " ? ";
    printExpression(consequent, out);
    out.line += " : ";
    printExpression(alternate, out);
  },

  ArrowFunctionExpression(node, out) {
    const { params, body } = node;
    out.write("", node);
    printList(params.length === 1 ? "" : "(", params, params.length === 1 ? " => " : ") => ", out);
    if (body.type === "BlockStatement") printBlock(body, out);
    else printEnclosed(body, body.type === "ObjectExpression", out);
  },

  ObjectExpression({ properties }, out) {
    out.indented(properties, (property, index) => {
      printExpression(property, out);
      if (index < properties.length - 1) out.line += ",";
    });
  },

  Property({ key, value, method, shorthand }, out) {
    if (!shorthand) printExpression(key, out);
    if (method) return printSignatureAndBody(value as js.FunctionExpression, out);
    if (!shorthand) out.line += ": ";
    printExpression(value, out);
  },

  VariableDeclarator({ id, init }, out) {
    printExpression(id, out);
    if (!init) return;
    out.line += " = ";
    printExpression(init, out);
  },
};
