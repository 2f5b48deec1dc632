import { matchSeparator } from "./arguments.js";
import type { TypeHint } from "./ast.js";
import type { Parser } from "./parser.js";
import { isLowercase, type Token } from "./token.js";

export function isTypeName(token: Token): boolean {
  return token.type === "name" && !isLowercase(token.text);
}

function parseType(p: Parser): TypeHint {
  if (!isTypeName(p.current)) p.fail(p.current, "Expect a type, which starts with a capital letter.");
  const { text: name, start, end } = p.advance();
  const typeArguments: TypeHint[] = [];
  if (p.current.start === end && p.match("[")) {
    p.descend();
    do typeArguments.push(parseType(p));
    while (matchSeparator(p, "]"));
    p.ascend();
    p.expect("]", "Expect ']' after type arguments.");
  }
  const isOptional = p.match("?");
  return { name, arguments: typeArguments, isOptional, start, end: p.previous.end };
}

/** Parses a hint if its marker comes next. */
export function parseHint(p: Parser, marker: ":" | "->"): TypeHint | undefined {
  if (!p.match(marker)) return undefined;
  p.useExtension("typeHint", p.previous);
  return parseType(p);
}
