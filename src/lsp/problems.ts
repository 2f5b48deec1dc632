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

export function toProblem(diagnostic: Diagnostic): Problem {
  const { severity, message, hint, code } = diagnostic;
  return {
    range: rangeOfExtent(diagnostic),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    message: hint ? `${message}\n${hint}` : message,
    source: "wren2js",
    ...(code && { code }),
  };
}

/** Adds the comment at the end of a line, before any that is there. A line that ends within a string has no room. */
function silencing(module: Module, line: number, code: string): TextEdit | undefined {
  const lineEnd = offsetOf(module, { line: line - 1, character: Infinity });
  if (module.tokens.some(({ start, end }) => start < lineEnd && lineEnd < end)) return undefined;
  const comment = module.comments.find(({ start, end }) => start < lineEnd && lineEnd <= end);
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
  const near = diagnostics.filter(({ line, endLine }) => line - 1 <= end.line && endLine - 1 >= start.line);
  return near.flatMap((diagnostic) => {
    const { fix, code, line } = diagnostic;
    const action = (title: string, edits: TextEdit[], isPreferred: boolean): CodeAction => ({
      title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toProblem(diagnostic)],
      isPreferred,
      edit: { changes: { [uri]: edits } },
    });
    const silence = code === undefined ? undefined : silencing(module, line, code);
    return [
      ...(fix
        ? [
            action(
              fix.title,
              fix.edits.map((edit) => ({ range: rangeOfExtent(edit), newText: edit.text })),
              true,
            ),
          ]
        : []),
      ...(silence ? [action("Silence this warning", [silence], false)] : []),
    ];
  });
}
