// astring prints the code. Blocks, methods and `if` are printed here to map them. The other common nodes are only
// for speed: without them, printing takes 45% longer before V8 has optimised it, and a fifth longer in a large build.
import { GENERATOR } from "astring";
import type * as js from "estree";
import { mapBlockEnd, mapMethod } from "./extents.js";
import type { Generator, Printout } from "./printout.js";

const ASTRING = GENERATOR as unknown as Generator;

function printNode(node: js.Node, out: Printout): void {
  const { type } = node;
  if (type === "Identifier") {
    if (node.loc) out.map(node);
    out.line += node.name;
  } else PRINTERS[type](node, out);
}

/** astring maps only names and literals, but a debugger stops at the start of a statement. */
export function printStatement(node: js.Node, out: Printout): void {
  if (out.mappings !== undefined && node.type !== "BlockStatement") out.mapStatement(node);
  PRINTERS[node.type](node, out);
}

function printBlock({ body }: js.BlockStatement | js.ClassBody, out: Printout): void {
  if (body.length === 0) {
    out.line += "{}";
    return;
  }
  const outer = out.indent.repeat(out.indentLevel++);
  const inner = outer + out.indent;
  out.line += "{";
  for (let index = 0; index < body.length; index++) {
    out.startLine(inner);
    printStatement(body[index] as js.Node, out);
  }
  out.startLine(`${outer}}`);
  out.indentLevel--;
}

/** Whether a node needs no parentheses wherever it stands, but after `new`. */
function isTight(type: js.Node["type"]): boolean {
  return type === "Identifier" || type === "MemberExpression" || type === "ThisExpression" || type === "CallExpression";
}

function isTightOperand({ type }: js.Node): boolean {
  return type === "Literal" || type === "UnaryExpression" || isTight(type);
}

const MAPPING = {
  ClassBody: printBlock,

  BlockStatement(node: js.BlockStatement, out: Printout): void {
    const mappings = out.mappingsOfFile;
    const first = mappings?.length ?? 0;
    printBlock(node, out);
    UNLINKED: if (mappings) mapBlockEnd(mappings, first, out);
  },

  MethodDefinition(node: js.MethodDefinition, out: Printout): void {
    const mappings = out.mappingsOfFile;
    // The name's mapping takes the place of any that the statement has just been given.
    const last = mappings?.at(-1);
    const first = (mappings?.length ?? 0) - (last?.line === out.lineNumber ? 1 : 0);
    ASTRING.MethodDefinition.call(PRINTERS, node, out);
    UNLINKED: if (mappings) mapMethod(node, mappings, first, out);
  },

  IfStatement({ test, consequent, alternate }: js.IfStatement, out: Printout): void {
    out.line += "if (";
    printNode(test, out);
    out.line += ") ";
    printStatement(consequent, out);
    if (!alternate) return;
    out.line += " else ";
    printStatement(alternate, out);
  },
};

const SHORTCUTS = {
  VariableDeclaration(node: js.VariableDeclaration, out: Printout): void {
    const only = node.declarations[0];
    if (node.declarations.length > 1 || only?.id.type !== "Identifier" || !only.init) {
      ASTRING.VariableDeclaration.call(PRINTERS, node, out);
      return;
    }
    out.line += `${node.kind} `;
    printNode(only.id, out);
    out.line += " = ";
    printNode(only.init, out);
    out.line += ";";
  },

  AssignmentExpression({ left, operator, right }: js.AssignmentExpression, out: Printout): void {
    printNode(left, out);
    out.line += operator === "=" ? " = " : ` ${operator} `;
    printNode(right, out);
  },

  Literal(node: js.Literal, out: Printout): void {
    if (node.raw === undefined || node.loc) ASTRING.Literal.call(PRINTERS, node, out);
    else out.line += node.raw;
  },

  UnaryExpression(node: js.UnaryExpression, out: Printout): void {
    if (node.operator !== "typeof" || node.argument.type !== "Identifier") {
      ASTRING.UnaryExpression.call(PRINTERS, node, out);
      return;
    }
    out.line += "typeof ";
    printNode(node.argument, out);
  },

  MemberExpression(node: js.MemberExpression, out: Printout): void {
    if (node.computed || node.optional || !isTight(node.object.type)) {
      ASTRING.MemberExpression.call(PRINTERS, node, out);
      return;
    }
    printNode(node.object, out);
    out.line += ".";
    printNode(node.property, out);
  },

  CallExpression(node: js.SimpleCallExpression, out: Printout): void {
    if (node.optional || !isTight(node.callee.type)) {
      ASTRING.CallExpression.call(PRINTERS, node, out);
      return;
    }
    printNode(node.callee, out);
    out.line += "(";
    const values = node.arguments;
    for (let index = 0; index < values.length; index++) {
      if (index > 0) out.line += ", ";
      printNode(values[index] as js.Node, out);
    }
    out.line += ")";
  },

  BinaryExpression(node: js.BinaryExpression, out: Printout): void {
    const { left, operator, right } = node;
    if (operator === "in" || operator === "**" || !isTightOperand(left) || !isTightOperand(right)) {
      ASTRING.BinaryExpression.call(PRINTERS, node, out);
      return;
    }
    printNode(left, out);
    out.line += operator === "===" ? " === " : ` ${operator} `;
    printNode(right, out);
  },
};

export const PRINTERS = { ...ASTRING, ...MAPPING } as Generator;
UNLINKED: Object.assign(PRINTERS, SHORTCUTS);
