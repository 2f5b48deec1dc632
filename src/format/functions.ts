// What methods and blocks have in common: parameters, hints and a body.
import type { ast } from "../tooling/index.js";
import type { Cursor } from "./cursor.js";
import { printExpression } from "./expressions.js";
import { type Doc, unbroken } from "./layout.js";
import { bracketed, hangingInBrackets, introducedBy } from "./lists.js";
import { printLines, printStatement } from "./statements.js";

function printType(c: Cursor, hint: ast.TypeHint): Doc {
  if (!c.at("name")) return c.takeThrough(hint.end);
  const name = c.take();
  const hasArguments = c.at("[") && c.next.start < hint.end;
  const list = hasArguments
    ? bracketed(c, "nothing", (index) => printType(c, hint.arguments[index] as ast.TypeHint))
    : "";
  return [name, list, hint.isOptional ? c.take() : ""];
}

export function printHint(c: Cursor, marker: ":" | "->", hint: ast.TypeHint | undefined): Doc {
  return hint ? introducedBy(c, marker, () => printType(c, hint)) : "";
}

export function printParameter(c: Cursor, { label, start, hint, defaultValue }: ast.Parameter): Doc {
  const hasOwnName = c.next.start < start;
  return [
    label === "" ? c.take() : [c.take(), c.take(), hasOwnName ? c.take(" ") : ""],
    printHint(c, ":", hint),
    defaultValue ? introducedBy(c, "=", () => printExpression(c, defaultValue)) : "",
  ];
}

/** Prints from an opening bracket or bar through the closing one. */
export function printParameters(c: Cursor, parameters: ast.Parameter[]): Doc {
  return hangingInBrackets(c, parameters.length, (index) => printParameter(c, parameters[index] as ast.Parameter));
}

/** A body on one line gives its value and one on several does not, so neither ever becomes the other. */
export function printBody(c: Cursor, body: ast.Body, hasHead = false): Doc {
  if (!Array.isArray(body)) return [c.space(" "), unbroken(printExpression(c, body)), c.take(" ")];
  return printLines(c, body, printStatement, hasHead);
}

export function printBlock(c: Cursor, { parameters, returnType, body }: ast.Block): Doc {
  const open = c.take();
  const hasBars = c.at("|") || c.at("||");
  const head = c.at("|") ? unbroken(printParameters(c, parameters)) : c.takeIf("||");
  return [open, head, printHint(c, "->", returnType), printBody(c, body, hasBars || returnType !== undefined)];
}
