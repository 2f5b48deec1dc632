import { type Diagnostic, Reporter } from "../diagnostics/diagnostic.js";
import type { SourceText, Span } from "../diagnostics/source-text.js";
import { tokenize } from "../syntax/lexer.js";

export const SILENCER = "wren2js-ignore";
const COMMENT = /^\/[/*]\s*wren2js-ignore(-file)?(?![\w-])((?:[ ,]+[a-z]+(?:-[a-z]+)+)*)/;

interface Silence {
  /** Missing if it is for the whole file. */
  line: number | undefined;
  /** None stands for all. */
  codes: string[];
}

/** A comment after code is for its own line, and one by itself is for the next line of code. */
function silencesIn(source: SourceText): Silence[] {
  const comments: Span[] = [];
  const tokens = tokenize(new Reporter(source), comments).filter(({ type }) => type !== "newline");
  return comments.flatMap(({ start, end }) => {
    const [found, isForFile, codes] = COMMENT.exec(source.bytes.slice(start, end)) ?? [];
    if (found === undefined) return [];
    const ownLine = source.lineOf(start);
    const token = tokens.find(({ end }) => source.lineOf(end - 1) >= ownLine);
    const line = Math.max(ownLine, source.lineOf(token?.start ?? start));
    return [{ line: isForFile ? undefined : line, codes: codes?.match(/[\w-]+/g) ?? [] }];
  });
}

export function withoutSilenced(diagnostics: Diagnostic[], source: SourceText): Diagnostic[] {
  if (diagnostics.length === 0 || !source.bytes.includes(SILENCER)) return diagnostics;
  const silences = silencesIn(source);
  const covers = ({ line, codes }: Silence, warning: Diagnostic): boolean =>
    (line ?? warning.line) === warning.line && (codes.length === 0 || codes.includes(warning.code ?? ""));
  return diagnostics.filter((each) => each.severity === "error" || !silences.some((silence) => covers(silence, each)));
}
