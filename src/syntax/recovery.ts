import type { Parser } from "./parser.js";
import type { Token, TokenType } from "./token.js";

const CLOSERS: TokenType[] = [")", "]", "}"];

export function columnOf(p: Parser, token: Token): number {
  return p.reporter.source.positionOf(token.start).column;
}

/** Whether the line after a newline goes on with the statement that starts at `first`. */
function continues(p: Parser, newlineIndex: number, first: Token, openBrackets: number): boolean {
  let index = newlineIndex;
  while (p.tokens[index]?.type === "newline") index++;
  const next = p.tokens[index] as Token;
  if (next.type === "." || next.type === "else") return true;
  const indentation = columnOf(p, next) - columnOf(p, first);
  return openBrackets > 0 && (indentation > 0 || (indentation === 0 && CLOSERS.includes(next.type)));
}

/**
 * Skips the rest of a statement or method that failed to parse, so that what is reported next is
 * an independent error. Brackets may be what is wrong, so indentation decides where it ends.
 */
export function skipFailedStatement(p: Parser, firstIndex: number): void {
  const first = p.tokens[firstIndex] as Token;
  let openBraces = 0;
  let openBrackets = 0;
  let index = firstIndex;
  for (let token = first; token.type !== "end"; token = p.tokens[++index] as Token) {
    const hasPassedError = index >= p.index && index > firstIndex;
    if (hasPassedError && token.type === "}" && openBraces === 0) break;
    if (hasPassedError && token.type === "newline" && !continues(p, index, first, openBraces + openBrackets)) break;
    if (token.type === "name") p.doubtfulNames.add(token.text);
    else if (token.type === "{") openBraces++;
    else if (token.type === "}") openBraces = Math.max(0, openBraces - 1);
    else if (token.type === "(" || token.type === "[") openBrackets++;
    else if (token.type === ")" || token.type === "]") openBrackets = Math.max(0, openBrackets - 1);
  }
  if (index > p.index) p.moveTo(index);
}
