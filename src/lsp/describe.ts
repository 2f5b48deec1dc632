// How declarations are shown in hovers, completions and signature help.
import { type CompletionItem, CompletionItemKind, type MarkupContent, type MarkupKind } from "vscode-languageserver";
import {
  type ast,
  commentAbove,
  type Declaration,
  isLowercase,
  type Module,
  type Span,
  type Token,
} from "../tooling/index.js";
import { describeLibraryMethod } from "./describe-library.js";
import { type Entry, writtenMethodOf } from "./members.js";
import { nameTokenOf } from "./mentions.js";
import { textOf } from "./positions.js";

const MAX_SHOWN = 100;

export interface Description {
  /** A line of Wren. */
  code: string;
  comment: string;
}

export interface MethodDescription extends Description {
  /** Each as it is written in `code`. */
  parameters: { text: string; name: string; label: string; isOptional: boolean }[];
}

function onOneLine(module: Module, span: Span): string {
  const tokens = module.tokens.slice(module.indexAt(span.start), module.indexAt(span.end));
  const words = tokens.filter(({ type }) => type !== "newline");
  return words
    .map((token, index) => (token.start > (words[index - 1]?.end ?? Infinity) ? " " : "") + textOf(module, token))
    .join("");
}

export function describeParameters(module: Module, parameters: ast.Parameter[]): MethodDescription["parameters"] {
  return parameters.map(({ name, label, start }) => {
    const { whole, isLabel, hint } = module.outline.declarations.find((other) => other.start === start) as Declaration;
    const written = onOneLine(module, whole);
    const text = isLabel && written === name ? `${name}:` : label === "" || isLabel ? written : `${label}: ${written}`;
    return { text, name, label, isOptional: whole.end > (hint?.end ?? start + name.length) };
  });
}

export function describeEntry(entry: Entry): MethodDescription {
  const written = writtenMethodOf(entry);
  if (written === undefined) return describeLibraryMethod(entry);
  const { module, method } = written;
  const parameters = describeParameters(module, method.parameters);
  const { kind, indexes } = method.signature;
  const list = (from: number, to?: number): string =>
    parameters
      .slice(from, to)
      .map(({ text }) => text)
      .join(", ");
  const name = kind.startsWith("subscript") ? `[${list(0, indexes.length)}]` : nameTokenOf(module, method).text;
  const rest =
    kind === "getter" || kind === "subscript" ? "" : `${kind.endsWith("setter") ? "=" : ""}(${list(indexes.length)})`;
  const result = method.returnType ? ` -> ${onOneLine(module, method.returnType)}` : "";
  return { code: name + rest + result, parameters, comment: commentAbove(module, method.start) };
}

/** With its class, as in `static Point.origin`. */
export function describeInFull(entry: Entry): Description {
  const { code, comment } = describeEntry(entry);
  const keyword = entry.node?.signature.kind === "initializer" ? "construct " : entry.side.isStatic ? "static " : "";
  return {
    code: `${keyword}${entry.owner.name}${/^\w/.test(code) ? "." : code.startsWith("[") ? "" : " "}${code}`,
    comment,
  };
}

export function describeDeclaration(module: Module, { kind, whole }: Declaration): Description {
  const isParameter = kind.endsWith("parameter");
  const head = module.tokens.slice(module.indexAt(whole.start), module.indexAt(whole.end));
  const stop: Token | undefined = head.find(({ type }) => (kind === "class" ? type === "{" : type === "newline"));
  const code = onOneLine(module, { start: whole.start, end: stop?.start ?? whole.end });
  const isCut = code.length > MAX_SHOWN || (stop !== undefined && kind !== "class");
  return {
    code: code.slice(0, MAX_SHOWN) + (isCut ? " …" : ""),
    comment: isParameter ? "" : commentAbove(module, whole.start),
  };
}

export function toMarkup(descriptions: Description[], kind: MarkupKind): MarkupContent {
  const fenced = (code: string): string => (kind === "markdown" ? `\`\`\`wren\n${code}\n\`\`\`` : code);
  const sections = descriptions.map(({ code, comment }) => `${fenced(code)}\n${comment}`.trimEnd());
  return { kind, value: sections.join("\n\n") };
}

export function variableItem({ name, kind }: Pick<Declaration, "name" | "kind">): CompletionItem {
  const isClass = kind === "class" || (kind === "import" && !isLowercase(name));
  return { label: name, kind: isClass ? CompletionItemKind.Class : CompletionItemKind.Variable };
}
