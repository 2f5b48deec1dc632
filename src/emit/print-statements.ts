import type * as js from "estree";
import {
  printEnclosed,
  printExpression,
  printFunction,
  printList,
  printOperand,
  printSignatureAndBody,
} from "./print-expressions.js";
import type { Printers, Printout } from "./printout.js";

/** A statement is mapped as a whole too, since a debugger stops at its start. */
export function printStatement(node: js.Node, out: Printout): void {
  if (out.mappings !== undefined && node.type !== "BlockStatement") out.mapStatement(node);
  printUnmapped(node, out);
}

function printUnmapped(node: js.Node, out: Printout): void {
  (STATEMENTS[node.type] as (node: js.Node, out: Printout) => void)(node, out);
}

export function printBlock({ body }: js.BlockStatement, out: Printout): void {
  const first = out.mappings?.length ?? 0;
  out.indented(body, (node) => printStatement(node, out));
  out.endBlock?.(first);
}

function printBetween(start: string, node: js.Node | null | undefined, end: string, out: Printout): void {
  out.line += start;
  if (node) printExpression(node, out);
  out.line += end;
}

/** Whether its first token would start a declaration or a block. */
function looksLikeStatement(node: js.Expression): boolean {
  const { type } = node.type === "AssignmentExpression" ? node.left : node;
  return type === "FunctionExpression" || type === "ObjectExpression" || type === "ObjectPattern";
}

function renamed(name: js.Node, alias: js.Node): string {
  const [from, to] = [(name as js.Identifier).name, (alias as js.Identifier).name];
  return from === to ? from : `${from} as ${to}`;
}

const STATEMENTS: Printers = {
  BlockStatement: printBlock,
  FunctionDeclaration: printFunction,
  DebuggerStatement: (_, out) => out.write("debugger;"),
  ContinueStatement: (_, out) => out.write("continue;"),
  BreakStatement: ({ label }, out) => printBetween(label ? "break " : "break", label, ";", out),
  ReturnStatement: ({ argument }, out) => printBetween(argument ? "return " : "return", argument, ";", out),
  VariableDeclaration: ({ kind, declarations }, out) => printList(`${kind} `, declarations, ";", out),

  ExpressionStatement({ expression }, out) {
    printEnclosed(expression, looksLikeStatement(expression), out);
    out.line += ";";
  },

  IfStatement({ test, consequent, alternate }, out) {
    printBetween("if (", test, ") ", out);
    printStatement(consequent, out);
    if (!alternate) return;
    out.line += " else ";
    printStatement(alternate, out);
  },

  LabeledStatement({ label, body }, out) {
    printBetween("", label, ": ", out);
    printUnmapped(body, out);
  },

  WhileStatement({ test, body }, out) {
    printBetween("while (", test, ") ", out);
    printUnmapped(body, out);
  },

  ForStatement({ init, test, update, body }, out) {
    out.line += init ? "for (" : "for (;";
    if (init) printUnmapped(init, out);
    printBetween(" ", test, "; ", out);
    printBetween("", update, ") ", out);
    printUnmapped(body, out);
  },

  TryStatement({ block, handler }, out) {
    out.line += "try ";
    printBlock(block, out);
    printBetween(" catch (", handler?.param, ") ", out);
    printBlock((handler as js.CatchClause).body, out);
  },

  ClassDeclaration({ id, superClass, body }, out) {
    out.line += `class ${id.name}${superClass ? " extends " : ""}`;
    if (superClass) printOperand(superClass, out);
    out.line += " ";
    out.indented(body.body, (method) => printStatement(method, out));
  },

  MethodDefinition(node, out) {
    // The name's mapping takes the place of any that the statement has just been given.
    const first = (out.mappings?.length ?? 0) - (out.mappings?.at(-1)?.line === out.lineNumber ? 1 : 0);
    printExpression(node.key, out);
    printSignatureAndBody(node.value, out);
    out.endMethod?.(node, first);
  },

  ImportDeclaration({ specifiers, source }, out) {
    const [first] = specifiers;
    const names = specifiers.map((each) => renamed("imported" in each ? each.imported : each.local, each.local));
    const isWhole = first?.type === "ImportNamespaceSpecifier";
    printBetween(`import ${isWhole ? `* as ${names}` : `{${names.join(", ")}}`} from `, source, ";", out);
  },

  ExportNamedDeclaration({ specifiers }, out) {
    out.line += `export {${specifiers.map(({ local, exported }) => renamed(local, exported)).join(", ")}};`;
  },
};
