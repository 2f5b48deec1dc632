import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, type Diagnostic as Mark, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import type { Diagnostic } from "wren2js";
import { wrenLanguage } from "./wren-language.js";

const COLORS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: tags.string, color: "var(--string)" },
  { tag: [tags.number, tags.bool], color: "var(--accent)" },
  { tag: tags.className, color: "var(--type)" },
  { tag: tags.special(tags.variableName), fontStyle: "italic" },
  { tag: tags.comment, color: "var(--faint)" },
]);

const THEME = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.5" },
  ".cm-gutters": { background: "var(--pane)", color: "var(--faint)", border: "none" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "#8881" },
  ".cm-cursor": { borderColor: "var(--text)" },
  ".cm-selectionBackground": { background: "#4a90e244 !important" },
  ".cm-tooltip, .cm-panels": { background: "var(--page)", color: "var(--text)", border: "1px solid var(--line)" },
});

function createEditor(parent: HTMLElement, label: string, extensions: Extension[]): EditorView {
  const labelled = EditorView.contentAttributes.of({ "aria-label": label });
  return new EditorView({ parent, extensions: [extensions, basicSetup, THEME, syntaxHighlighting(COLORS), labelled] });
}

export function createWrenEditor(parent: HTMLElement, onChange: () => void, onRun: () => void): EditorView {
  const run = (): boolean => {
    onRun();
    return true;
  };
  return createEditor(parent, "Wren source", [
    wrenLanguage,
    lintGutter(),
    EditorView.lineWrapping,
    keymap.of([{ key: "Mod-Enter", run }]),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
  ]);
}

export function createJavaScriptViewer(parent: HTMLElement): EditorView {
  return createEditor(parent, "Generated JavaScript", [javascript(), EditorState.readOnly.of(true)]);
}

export function setText(editor: EditorView, text: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
}

export type Problem = Pick<Diagnostic, "severity" | "message" | "hint" | "line" | "column" | "endLine" | "endColumn">;

export function markProblems(editor: EditorView, problems: Problem[]): void {
  const { doc } = editor.state;
  const offsetOf = (line: number, column: number): number => {
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  };
  const marks = problems.map(
    ({ severity, message, hint, line, column, endLine, endColumn }): Mark => ({
      severity,
      message: hint === undefined ? message : `${message} ${hint}`,
      from: offsetOf(line, column),
      to: offsetOf(endLine, endColumn),
    }),
  );
  editor.dispatch(setDiagnostics(editor.state, marks));
}
