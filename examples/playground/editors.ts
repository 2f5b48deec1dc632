import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, type Diagnostic as Mark, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import type { Diagnostic } from "wren2js";
import { forVisitor } from "./wording.js";
import type { Failure } from "./worker.js";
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
  ".cm-tooltip-lint": { maxWidth: "min(90vw, 560px)" },
  ".cm-cursor": { borderColor: "var(--text)" },
  ".cm-selectionBackground": { background: "#4a90e244 !important" },
  ".cm-tooltip, .cm-panels": { background: "var(--page)", color: "var(--text)", border: "1px solid var(--line)" },
});

function stateOf(doc: string, label: string, extensions: Extension[]): EditorState {
  const labelled = EditorView.contentAttributes.of({ "aria-label": label });
  return EditorState.create({ doc, extensions: [extensions, basicSetup, THEME, syntaxHighlighting(COLORS), labelled] });
}

/** `load` puts in another program. That is no edit, and undo cannot go back past it. */
export function createWrenEditor(
  parent: HTMLElement,
  onChange: () => void,
  onRun: () => void,
): { editor: EditorView; load(text: string): void } {
  const run = (): boolean => {
    onRun();
    return true;
  };
  const extensions = [
    wrenLanguage,
    lintGutter(),
    EditorView.lineWrapping,
    keymap.of([{ key: "Mod-Enter", run }]),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
  ];
  const editor = new EditorView({ parent });
  return { editor, load: (text) => editor.setState(stateOf(text, "Wren source", extensions)) };
}

export function createJavaScriptViewer(parent: HTMLElement): EditorView {
  const state = stateOf("", "Generated JavaScript", [javascript(), EditorState.readOnly.of(true)]);
  return new EditorView({ parent, state });
}

export function setText(editor: EditorView, text: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
}

type Problem = Pick<Diagnostic, "severity" | "message" | "hint" | "line" | "column" | "endLine" | "endColumn">;

export function markProblems(editor: EditorView, problems: Problem[]): void {
  const { doc } = editor.state;
  const offsetOf = (line: number, column: number): number => {
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  };
  const marks = problems.map(
    ({ severity, message, hint, line, column, endLine, endColumn }): Mark => ({
      severity,
      message: forVisitor(hint === undefined ? message : `${message}\n${hint}`),
      from: offsetOf(line, column),
      to: offsetOf(endLine, endColumn),
    }),
  );
  editor.dispatch(setDiagnostics(editor.state, marks));
}

/** A trace tells where a call starts, so the mark covers the word there, or else the rest of the line. */
export function markAbort(editor: EditorView, { message, hint, line, column = 1 }: Failure): void {
  const { doc } = editor.state;
  if (line === undefined || line > doc.lines) return;
  const [word = ""] = /^\w+|.*/.exec(doc.line(line).text.slice(column - 1)) ?? [];
  const extent = { line, column, endLine: line, endColumn: column + word.length };
  markProblems(editor, [{ severity: "error", message, hint, ...extent }]);
}
