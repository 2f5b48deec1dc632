// Short evaluated code is often one text with different values filled in. That text need only be compiled once.
// 20,000 such expressions take 0.2 s, and 1.7 s if each is compiled.
import { isHole } from "../desugar/holes.js";
import { Reporter } from "../diagnostics/diagnostic.js";
import type { SourceText } from "../diagnostics/source-text.js";
import { numberValue, tokenize } from "../syntax/lexer.js";

export interface Template {
  /** The source, with a mark in place of each number and string. */
  outline: string;
  values: (number | string)[];
}

/** On one line, no value can move the lines of a trace. */
const SHORT_LINE = /^[\t -\xff]{0,200}$/;
/** Where these are, a literal may be no expression, or its text may be quoted. */
const READS_LITERALS = /import|class|assert|#|\|>/;
/** No short line holds either. */
const [NUMBER_MARK, STRING_MARK] = ["\n", "\r"];

export function templateOf(source: SourceText): Template | undefined {
  const { bytes } = source;
  if (!SHORT_LINE.test(bytes)) return undefined;
  const reporter = new Reporter(source);
  const values: Template["values"] = [];
  let outline = "";
  let end = 0;
  for (const token of tokenize(reporter)) {
    if (!isHole(token, bytes)) continue;
    const isNumber = token.type === "number";
    outline += bytes.slice(end, token.start) + (isNumber ? NUMBER_MARK : STRING_MARK);
    values.push(isNumber ? numberValue(token.text) : token.text);
    end = token.end;
  }
  outline += bytes.slice(end);
  return reporter.errorCount > 0 || READS_LITERALS.test(outline) ? undefined : { outline, values };
}
