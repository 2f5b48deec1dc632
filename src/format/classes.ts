import type { ast } from "../tooling/index.js";
import type { Cursor } from "./cursor.js";
import { printExpression } from "./expressions.js";
import { printBody, printHint, printParameter, printParameters } from "./functions.js";
import { type Doc, unbroken } from "./layout.js";
import { bracketed, introducedBy } from "./lists.js";
import { printLines } from "./statements.js";

/** The tree holds their values but not their groups, so the tokens lead. */
function printAttributes(c: Cursor): Doc {
  const printValue = (): Doc => introducedBy(c, "=", () => c.take());
  const lines: Doc[] = [];
  while (c.at("#")) {
    const name = [c.take(), c.takeIf("!"), c.take()];
    lines.push(name, c.at("(") ? bracketed(c, "one to a line", () => [c.take(), printValue()]) : printValue());
    lines.push(c.newline(true));
  }
  return lines;
}

function printModifiers(c: Cursor): Doc {
  const words: Doc[] = [];
  while (c.at("foreign") || c.at("static") || c.at("construct")) words.push(c.take(), c.space(" "));
  return words;
}

function printSignature(c: Cursor, { signature: { kind, indexes }, parameters }: ast.Method): Doc {
  const name = c.at("[") ? printParameters(c, parameters.slice(0, indexes.length)) : c.take();
  const rest = parameters.slice(indexes.length);
  if (kind === "getter" || kind === "subscript") return name;
  if (!kind.endsWith("setter")) return [name, printParameters(c, rest)];
  const equals = c.take();
  if (c.at("(")) return [name, equals, printParameters(c, rest)];
  return [name, " ", equals, c.space(" "), printParameter(c, rest[0] as ast.Parameter)];
}

function printMethod(c: Cursor, node: ast.Method): Doc {
  const head = [printAttributes(c), printModifiers(c), printSignature(c, node), printHint(c, "->", node.returnType)];
  return node.body === undefined ? head : [head, c.take(" "), printBody(c, node.body)];
}

export function printClass(c: Cursor, { parameters, superclass, methods }: ast.ClassDeclaration): Doc {
  return [
    printAttributes(c),
    printModifiers(c),
    c.take(),
    c.take(" "),
    parameters.length > 0 ? printParameters(c, parameters) : "",
    superclass ? introducedBy(c, "is", () => unbroken(printExpression(c, superclass))) : "",
    c.take(" "),
    printLines(c, methods, printMethod),
  ];
}
