import { MAX_PARAMETERS } from "../diagnostics/limits.js";
import { syntax } from "../diagnostics/messages.js";
import type { Span } from "../diagnostics/source-text.js";
import type { Expression } from "./ast.js";
import { parseExpression } from "./expressions.js";
import type { Parser } from "./parser.js";
import { plus } from "./short-lists.js";
import { hasLabel } from "./signature.js";
import { isKeyword, type TokenType } from "./token.js";

export interface Arguments {
  values: Expression[];
  labels: string[];
}

export function startsWithLabel(p: Parser): boolean {
  return p.tokens[p.index + 1]?.type === ":" && (p.check("name") || isKeyword(p.current));
}

/** Checks the label of the next parameter or argument against those before it, and adds it. */
export function withLabel(
  p: Parser,
  labels: string[],
  label: string,
  span: Span,
  previous: Span | undefined,
): string[] {
  if (labels.length === 0) return [label];
  if (labels.length === MAX_PARAMETERS) p.report(span, syntax.tooManyParameters);
  if (labels.length <= MAX_PARAMETERS) {
    if (label !== "" && labels.includes(label)) p.report(span, syntax.repeatedLabel(label));
    if (previous && labels[labels.length - 1] === "" && hasLabel(labels))
      p.report(previous, syntax.positionalAfterLabel);
  }
  return plus(labels, label);
}

/** Moves past a comma, and says whether another item follows it. */
export function matchSeparator(p: Parser, close: TokenType): boolean {
  if (!p.match(",")) return false;
  const comma = p.previous;
  p.skipNewlines();
  if (p.check(close)) p.useExtension("trailingComma", comma);
  return !p.check(close);
}

/** Parses from just inside an opening bracket, or from just after `first`, through the closing one. */
export function parseArguments(p: Parser, close: ")" | "]", first?: Expression): Arguments {
  let values = first ? [first] : [];
  let labels = first ? [""] : [];
  p.skipNewlines();
  for (let hasMore = first ? matchSeparator(p, close) : !p.check(close); hasMore; hasMore = matchSeparator(p, close)) {
    const token = p.current;
    const isLabelled = startsWithLabel(p);
    if (isLabelled) {
      p.useExtension("label", token);
      p.moveTo(p.index + 2);
      p.skipNewlines();
    }
    labels = withLabel(p, labels, isLabelled ? token.text : "", token, values.at(-1));
    values = plus(values, parseExpression(p));
  }
  p.skipNewlines();
  p.expect(close, close === ")" ? "Expect ')' after arguments." : "Expect ']' after arguments.");
  return { values, labels };
}
