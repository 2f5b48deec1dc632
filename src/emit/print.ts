// astring prints the code. The commonest nodes have shorter ways here, which matter most before V8 has optimised them.
import { GENERATOR } from "astring";
import type * as js from "estree";
import { type Generator, type Mapping, Printout } from "./printout.js";

export type { Mapping };

const ASTRING = GENERATOR as unknown as Generator;

function printNode(node: js.Node, out: Printout): void {
  if (node.type === "Identifier") {
    if (node.loc) out.map(node);
    out.line += node.name;
  } else PRINTERS[node.type](node, out);
}

/** astring maps only names and literals, but a debugger stops at the start of a statement. */
function printStatement(node: js.Node, out: Printout): void {
  if (node.loc && node.type !== "BlockStatement") out.map(node);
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
function isTight({ type }: js.Node): boolean {
  return type === "Identifier" || type === "MemberExpression" || type === "ThisExpression" || type === "CallExpression";
}

function isTightOperand(node: js.Node): boolean {
  return isTight(node) || node.type === "Literal" || node.type === "UnaryExpression";
}

const SHORTCUTS = {
  BlockStatement: printBlock,
  ClassBody: printBlock,

  IfStatement({ test, consequent, alternate }: js.IfStatement, out: Printout): void {
    out.line += "if (";
    printNode(test, out);
    out.line += ") ";
    printStatement(consequent, out);
    if (!alternate) return;
    out.line += " else ";
    printStatement(alternate, out);
  },

  MemberExpression(node: js.MemberExpression, out: Printout): void {
    if (node.computed || node.optional || !isTight(node.object)) {
      ASTRING.MemberExpression.call(PRINTERS, node, out);
      return;
    }
    printNode(node.object, out);
    out.line += ".";
    printNode(node.property, out);
  },

  CallExpression(node: js.SimpleCallExpression, out: Printout): void {
    if (node.optional || !isTight(node.callee)) {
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
    out.line += ` ${operator} `;
    printNode(right, out);
  },
};

const PRINTERS = { ...ASTRING, ...SHORTCUTS } as Generator;

function printTo(body: js.Program["body"], mappings: Mapping[] | undefined): string {
  const out = new Printout(PRINTERS, mappings);
  for (const node of body) {
    printStatement(node, out);
    out.startLine("");
  }
  return out.toString();
}

export function print(body: js.Program["body"]): string {
  return printTo(body, undefined);
}

export function printWithMappings(body: js.Program["body"]): { code: string; mappings: Mapping[] } {
  const mappings: Mapping[] = [];
  return { code: printTo(body, mappings), mappings };
}
