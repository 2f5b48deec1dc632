import type { Expression } from "./ast.js";
import { parseBlock } from "./blocks.js";
import { parseExpression } from "./expressions.js";
import type { Parser } from "./parser.js";
import { Precedence } from "./precedence.js";
import type { Token } from "./token.js";

export function parsePipe(p: Parser, value: Expression, operator: Token): Expression {
  p.useExtension("pipe", operator);
  p.skipNewlines();
  p.places.pipeStage = p.current.start;
  const stage = p.check("{") ? parseBlock(p, "new(_) block argument") : parseExpression(p, Precedence.Pipe + 1);
  return { type: "Pipe", value, stage, start: value.start, end: stage.end };
}
