import { type IndentContext, StreamLanguage, type StringStream } from "@codemirror/language";

const KEYWORD =
  /^(as|break|class|construct|continue|else|for|foreign|if|import|in|is|return|static|super|this|var|while)\b/;

interface Opened {
  kind: "comment" | "string" | "raw string" | "bracket";
  /** Of the line that it was opened on. */
  indentation: number;
}

/** What is open, the innermost last. */
type State = { open: Opened[] };

function opens(stream: StringStream, { open }: State, pattern: string | RegExp, kind: Opened["kind"]): boolean {
  return !!stream.match(pattern) && open.push({ kind, indentation: stream.indentation() }) > 0;
}

function inComment(stream: StringStream, state: State): string {
  if (stream.match("*/")) state.open.pop();
  else if (!opens(stream, state, "/*", "comment")) stream.match(/^.[^/*]*/);
  return "comment";
}

function inString(stream: StringStream, state: State): string {
  const { open } = state;
  if (open.at(-1)?.kind === "raw string") {
    if (stream.match('"""')) open.pop();
    else stream.match(/^.[^"]*/);
  } else if (stream.match('"')) open.pop();
  else if (!opens(stream, state, "%(", "bracket")) stream.match(/^\\?.[^"%\\]*/);
  return "string";
}

function inCode(stream: StringStream, state: State): string | null {
  const { open } = state;
  if (stream.match(/^\/\/.*/) || opens(stream, state, "/*", "comment")) return "comment";
  if (opens(stream, state, '"""', "raw string") || opens(stream, state, '"', "string")) return "string";
  if (opens(stream, state, /^[([{]/, "bracket")) return null;
  if (stream.match(/^[)\]}]/)) return open.pop() && open.at(-1)?.kind === "string" ? "string" : null;
  if (stream.match(KEYWORD) || stream.match("|>")) return "keyword";
  if (stream.match(/^(0x[\da-f]+|\d+(\.\d+)?(e[+-]?\d+)?)/i) || stream.match(/^(true|false|null)\b/)) return "number";
  if (stream.match(/^[A-Z]\w*/)) return "className";
  if (stream.match(/^_\w*/)) return "variableName.special";
  stream.match(/^(\w+|.)/);
  return null;
}

/** A line goes one step in from the line of its bracket. Within a string or a comment, it follows the line above. */
function indent({ open }: State, textAfter: string, { unit }: IndentContext): number | null {
  const innermost = open.at(-1);
  if (innermost === undefined) return 0;
  if (innermost.kind !== "bracket") return null;
  return innermost.indentation + (/^[)\]}]/.test(textAfter) ? 0 : unit);
}

export const wrenLanguage = StreamLanguage.define<State>({
  name: "wren",
  startState: () => ({ open: [] }),
  copyState: ({ open }) => ({ open: [...open] }),
  token(stream, state) {
    const innermost = state.open.at(-1)?.kind ?? "bracket";
    if (innermost === "bracket") return inCode(stream, state);
    return innermost === "comment" ? inComment(stream, state) : inString(stream, state);
  },
  indent,
  languageData: {
    commentTokens: { line: "//" },
    indentOnInput: /^\s*[)\]}]$/,
    // A bracket that is closed for you is left over when you type your own on a later line.
    closeBrackets: { brackets: [] },
  },
});
