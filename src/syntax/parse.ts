import type { Reporter } from "../diagnostics/diagnostic.js";
import { MAX_SOURCE_BYTES } from "../diagnostics/limits.js";
import { type Extension, lexical } from "../diagnostics/messages.js";
import type { Span } from "../diagnostics/source-text.js";
import type { Module, Statement } from "./ast.js";
import { parseExpression } from "./expressions.js";
import { tokenize } from "./lexer.js";
import { Parser } from "./parser.js";
import { parseStatements } from "./statements.js";
import type { Token } from "./token.js";

export interface ParseOptions {
  extensions: boolean;
  /** Parses a single expression, as a module that returns it. */
  isExpression?: boolean | undefined;
}

export interface ParsedModule {
  /** After errors, it holds the statements that did parse. */
  tree: Module;
  tokens: readonly Token[];
  comments: readonly Span[];
  usedExtensions: ReadonlySet<Extension>;
  doubtfulNames: ReadonlySet<string>;
  /** No chain of sends and operators is longer. */
  longestChain: number;
}

/** A NUL is allowed in a string or a comment, but a text file does not start with many. */
function isBinary(bytes: string): boolean {
  const sample = bytes.slice(0, 1024);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what marks a binary file
  const controls = sample.match(/[\0-\x08\x0e-\x1a]/g)?.length ?? 0;
  return controls >= 8 && controls > sample.length / 16;
}

function parseLoneExpression(p: Parser): Statement[] {
  const value = parseExpression(p);
  p.expect("end", "Expect end of expression.");
  return [{ type: "Return", value, start: value.start, end: value.end }];
}

/** Throws `TooManyErrors` if it gives up. */
export function parseModule(reporter: Reporter, options: ParseOptions, ParserKind = Parser): ParsedModule {
  const { bytes } = reporter.source;
  const refusal = bytes.length > MAX_SOURCE_BYTES ? lexical.sourceTooLarge : isBinary(bytes) && lexical.notText;
  if (refusal) reporter.error({ start: 0, end: 0 }, refusal, { at: null });
  const comments: Span[] = [];
  const tokens = refusal ? [{ type: "end", start: 0, end: 0, text: "" } as const] : tokenize(reporter, comments);

  const p = new ParserKind(tokens, reporter, options.extensions);
  p.skipNewlines();
  const body = options.isExpression ? (p.attempt(parseLoneExpression) ?? []) : parseStatements(p, "end");
  const { usedExtensions, doubtfulNames, longestChain } = p;
  return {
    tree: { type: "Module", body, start: 0, end: bytes.length },
    tokens,
    comments,
    usedExtensions,
    doubtfulNames,
    longestChain,
  };
}
