import { grammar, syntax } from "../diagnostics/messages.js";
import { parseArguments, startsWithLabel } from "./arguments.js";
import type { Expression, MapLiteral } from "./ast.js";
import { isInfix, parseExpression } from "./expressions.js";
import type { Parser } from "./parser.js";
import { Precedence } from "./precedence.js";
import type { Token } from "./token.js";

function parseElements<Element>(p: Parser, close: "]" | "}", message: string, parseElement: () => Element): Element[] {
  const elements: Element[] = [];
  do {
    p.skipNewlines();
    if (p.check(close)) break;
    elements.push(parseElement());
  } while (p.match(","));
  p.skipNewlines();
  p.expect(close, message);
  return elements;
}

export function parseList(p: Parser, { start }: Token): Expression {
  const elements = parseElements(p, "]", "Expect ']' after list elements.", () => parseExpression(p));
  return { type: "List", elements, start, end: p.previous.end };
}

export function parseMap(p: Parser, { start }: Token): Expression {
  const parseEntry = (): MapLiteral["entries"][number] => {
    const key = parseExpression(p, Precedence.Unary);
    p.expect(":", "Expect ':' after map key.");
    p.skipNewlines();
    return { key, value: parseExpression(p) };
  };
  const entries = parseElements(p, "}", "Expect '}' after map entries.", parseEntry);
  return { type: "Map", entries, start, end: p.previous.end };
}

export function parseInterpolation(p: Parser, { start, text }: Token): Expression {
  const strings = [text];
  const expressions: Expression[] = [];
  do {
    p.skipNewlines();
    expressions.push(parseExpression(p));
    p.skipNewlines();
    strings.push(p.current.text);
  } while (p.match("interpolation"));
  const { end } = p.expect("string", "Expect end of string interpolation.");
  return { type: "Interpolation", strings, expressions, start, end };
}

/** Parses a grouping, or the several values that go to a setter or into a pipe. */
export function parseParentheses(p: Parser, { start }: Token, precedence: Precedence): Expression {
  const isSetterValue = p.places.setterValue === start;
  const mustBeTuple = p.check(")") || startsWithLabel(p) || (isSetterValue && p.check("newline"));
  const first = mustBeTuple ? undefined : parseExpression(p);
  if (first !== undefined && !p.check(",")) {
    const { end } = p.expect(")", "Expect ')' after expression.");
    return Object.assign(first, { start, end });
  }

  const surprise = p.current;
  const { values, labels } = parseArguments(p, ")", first);
  const isPiped = p.check("|>") && precedence <= Precedence.Pipe;
  if (!isPiped && !(isSetterValue && !isInfix(p.current))) {
    p.fail(surprise, surprise.type === "," ? syntax.misplacedTuple : grammar.expectedExpression);
  }
  return { type: "Tuple", elements: values, labels, start, end: p.previous.end };
}
