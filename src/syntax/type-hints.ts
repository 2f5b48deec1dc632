import { matchSeparator } from "./arguments.js";
import type { TypeHint } from "./ast.js";
import type { Parser } from "./parser.js";
import { isLowercase, type Token, type TokenType } from "./token.js";

export function isTypeName(token: Token): boolean {
  return token.type === "name" && !isLowercase(token.text);
}

const LITERALS: TokenType[] = ["number", "string", "true", "false", "null"];

function skipLiteral(p: Parser): void {
  if (p.match("-") || !LITERALS.includes(p.current.type)) p.expect("number", "Expect a number.");
  else p.advance();
}

/** A class with parameters takes values as well as types. The name of such a hint is the value as it is written. */
function parseTypeArgument(p: Parser): TypeHint {
  if (!p.check("-") && !LITERALS.includes(p.current.type)) return parseType(p);
  const { start } = p.current;
  skipLiteral(p);
  if (p.match("..") || p.match("...")) skipLiteral(p);
  const { end } = p.previous;
  return { name: p.reporter.source.bytes.slice(start, end), arguments: [], isOptional: false, start, end };
}

function parseType(p: Parser): TypeHint {
  if (!isTypeName(p.current)) p.fail(p.current, "Expect a type, which starts with a capital letter.");
  const { text: name, start, end } = p.advance();
  const typeArguments: TypeHint[] = [];
  if (p.current.start === end && p.match("[")) {
    p.descend();
    p.skipNewlines();
    for (let hasMore = !p.check("]"); hasMore; hasMore = matchSeparator(p, "]")) {
      typeArguments.push(parseTypeArgument(p));
    }
    p.skipNewlines();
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
