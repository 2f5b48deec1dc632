import { StreamLanguage, type StringStream } from "@codemirror/language";

const KEYWORD =
  /^(as|break|class|construct|continue|else|for|foreign|if|import|in|is|return|static|super|this|var|while)\b/;

/** What is open, the innermost last. */
type State = { open: ("comment" | "string" | "raw string" | "parenthesis")[] };

function inComment(stream: StringStream, { open }: State): string {
  if (stream.match("/*")) open.push("comment");
  else if (stream.match("*/")) open.pop();
  else stream.match(/^.[^/*]*/);
  return "comment";
}

function inString(stream: StringStream, { open }: State): string {
  if (open.at(-1) === "raw string") {
    if (stream.match('"""')) open.pop();
    else stream.match(/^.[^"]*/);
  } else if (stream.match('"')) open.pop();
  else if (stream.match("%(")) open.push("parenthesis");
  else stream.match(/^\\?.[^"%\\]*/);
  return "string";
}

function inCode(stream: StringStream, { open }: State): string | null {
  const opens = (text: string, what: State["open"][number]): boolean => !!stream.match(text) && open.push(what) > 0;
  if (stream.match(/^\/\/.*/) || opens("/*", "comment")) return "comment";
  if (opens('"""', "raw string") || opens('"', "string")) return "string";
  if (opens("(", "parenthesis")) return null;
  if (stream.match(")")) return open.pop() && open.at(-1) === "string" ? "string" : null;
  if (stream.match(KEYWORD) || stream.match("|>")) return "keyword";
  if (stream.match(/^(0x[\da-f]+|\d+(\.\d+)?(e[+-]?\d+)?)/i) || stream.match(/^(true|false|null)\b/)) return "number";
  if (stream.match(/^[A-Z]\w*/)) return "className";
  if (stream.match(/^_\w*/)) return "variableName.special";
  stream.match(/^(\w+|.)/);
  return null;
}

export const wrenLanguage = StreamLanguage.define<State>({
  name: "wren",
  startState: () => ({ open: [] }),
  copyState: ({ open }) => ({ open: [...open] }),
  token(stream, state) {
    const innermost = state.open.at(-1) ?? "parenthesis";
    if (innermost === "parenthesis") return inCode(stream, state);
    return innermost === "comment" ? inComment(stream, state) : inString(stream, state);
  },
  languageData: { commentTokens: { line: "//" }, closeBrackets: { brackets: ["(", "[", "{", '"'] } },
});
