import type { Block, Body, Parameter } from "./ast.js";
import { parseExpression } from "./expressions.js";
import { countRequired, parseParameters } from "./parameters.js";
import type { Parser } from "./parser.js";
import { Precedence } from "./precedence.js";
import { parseStatements } from "./statements.js";
import { parseHint } from "./type-hints.js";

/** Parses from just inside a `{` through its `}`. */
export function parseBody(p: Parser): Body {
  if (p.match("}")) return [];
  const body = p.skipNewlines() ? parseStatements(p, "}") : parseExpression(p);
  p.expect("}", "Expect '}' at end of block.");
  return body;
}

function parseBlockParameters(p: Parser): Parameter[] {
  const open = p.current;
  if (!p.match("|") && !p.match("||")) return [];
  const rules = { refusesLabels: "Block parameters", defaultPrecedence: Precedence.BitwiseOr + 1 };
  const parameters = open.type === "|" ? parseParameters(p, "|", rules, "Expect '|' after function parameters.") : [];
  if (parameters.length === 0) p.useExtension("emptyList", p.previous);
  return parameters;
}

export function parseBlock(p: Parser, traceName: string): Block {
  const { start } = p.advance();
  return p.inScope(() => {
    const parameters = parseBlockParameters(p);
    const returnType = parseHint(p, "->");
    const body = parseBody(p);
    const arity = countRequired(parameters);
    return { type: "Block", parameters, arity, returnType, body, traceName, start, end: p.previous.end };
  });
}
