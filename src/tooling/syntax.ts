import { type Diagnostic, Reporter, TooManyErrors } from "../diagnostics/diagnostic.js";
import { SourceText, toSourceBytes } from "../diagnostics/source-text.js";
import { moduleNameOf } from "../program/module-names.js";
import { type ParsedModule, parseModule } from "../syntax/parse.js";

/** A module as it is written, before desugaring. */
export interface Syntax extends Pick<ParsedModule, "tree" | "tokens" | "comments"> {
  source: SourceText;
  diagnostics: Diagnostic[];
}

export function sourceOf(text: string, path: string): SourceText {
  return new SourceText(moduleNameOf(path.replaceAll("\\", "/")), path, toSourceBytes(text));
}

/** It never throws for a bad program. */
export function readSyntax(source: SourceText): Syntax {
  const reporter = new Reporter(source);
  try {
    const { tree, tokens, comments } = parseModule(reporter, { extensions: true });
    return { source, tree, tokens, comments, diagnostics: reporter.diagnostics };
  } catch (thrown) {
    if (!(thrown instanceof TooManyErrors)) throw thrown;
    const tree = { type: "Module" as const, body: [], start: 0, end: source.bytes.length };
    return { source, tree, tokens: [], comments: [], diagnostics: reporter.diagnostics };
  }
}
