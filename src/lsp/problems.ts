import {
  type CodeAction,
  CodeActionKind,
  DiagnosticSeverity,
  type Diagnostic as Problem,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import { type Diagnostic, type Module, SILENCER } from "../tooling/index.js";
import { offsetOf, rangeOf, rangeOfExtent } from "./positions.js";

export function toProblem(module: Module, diagnostic: Diagnostic): Problem {
  const { severity, message, hint, code } = diagnostic;
  return {
    range: rangeOfExtent(module, diagnostic),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    message: hint ? `${message}\n${hint}` : message,
    source: "wren2js",
    ...(code && { code }),
  };
}

/** Adds the comment at the end of a line, before any that is there. A line that ends within a string has no room. */
function silencing(module: Module, { line }: Diagnostic, code: string): TextEdit | undefined {
  const { end } = rangeOfExtent(module, { line, column: 1, endLine: line, endColumn: Infinity });
  const lineEnd = offsetOf(module, end);
  if (module.tokens.some((token) => token.start < lineEnd && lineEnd < token.end)) return undefined;
  const comment = module.comments.find((span) => span.start < lineEnd && lineEnd <= span.end);
  const at = comment?.start ?? lineEnd;
  const newText = comment ? `/* ${SILENCER} ${code} */ ` : ` // ${SILENCER} ${code}`;
  return { range: rangeOf(module, { start: at, end: at }), newText };
}

/** The fixes for the problems on the lines of a range. */
export function quickFixes(
  uri: string,
  module: Module,
  diagnostics: Diagnostic[],
  { start, end }: Range,
): CodeAction[] {
  const isNear = (range: Range): boolean => range.start.line <= end.line && range.end.line >= start.line;
  const near = diagnostics.filter((diagnostic) => isNear(rangeOfExtent(module, diagnostic)));
  return near.flatMap((diagnostic) => {
    const { fix, code, severity } = diagnostic;
    const action = (title: string, edits: TextEdit[], isPreferred: boolean): CodeAction => ({
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toProblem(module, diagnostic)],
      isPreferred,
      edit: { changes: { [uri]: edits } },
    });
    const silence = code === undefined || severity === "error" ? undefined : silencing(module, diagnostic, code);
    return [
      ...(fix
        ? [
            action(
              fix.title,
              fix.edits.map((edit) => ({ range: rangeOfExtent(module, edit), newText: edit.text })),
              true,
            ),
          ]
        : []),
      ...(silence ? [action("Silence this warning", [silence], false)] : []),
    ];
  });
}
