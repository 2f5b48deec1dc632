// The proof that formatting changed nothing but the layout.
import type { ast, Span, Syntax } from "../tooling/index.js";

const POSITIONS = ["start", "end", "selector"];

/** The expression whose source an assertion may put in its message, so that its spacing is part of its meaning. */
export function quotedBy(node: ast.Expression): ast.Expression | undefined {
  if (node.type === "Pipe") return node.stage.type === "Assert" ? node.value : undefined;
  if (node.type !== "Assert") return undefined;
  const [condition, error] = node.arguments;
  const hasMessage = error?.type === "Interpolation" || (error?.type === "Literal" && error.value !== null);
  return hasMessage ? undefined : condition;
}

function textOf({ source }: Syntax, span: Span | undefined): string | undefined {
  return span && source.bytes.slice(span.start, span.end).replaceAll("\r\n", "\n");
}

/** It keeps a stack of its own, since a long chain is a deep tree. */
function haveSameTree(before: Syntax, after: Syntax): boolean {
  const pairs: [unknown, unknown][] = [[before.tree, after.tree]];
  for (let pair = pairs.pop(); pair !== undefined; pair = pairs.pop()) {
    const [left, right] = pair;
    if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) {
      if (left !== right) return false;
      continue;
    }
    const keys = Object.keys(left);
    if (keys.length !== Object.keys(right).length || Reflect.get(left, "type") !== Reflect.get(right, "type"))
      return false;
    if (textOf(before, quotedBy(left as ast.Expression)) !== textOf(after, quotedBy(right as ast.Expression)))
      return false;
    for (const key of keys) if (!POSITIONS.includes(key)) pairs.push([Reflect.get(left, key), Reflect.get(right, key)]);
  }
  return true;
}

function commentsOf(syntax: Syntax): string {
  return syntax.comments.map((span) => textOf(syntax, span)?.replace(/[ \t\r]/g, "")).join("\n");
}

export function meansTheSame(before: Syntax, after: Syntax): boolean {
  return after.diagnostics.length === 0 && haveSameTree(before, after) && commentsOf(before) === commentsOf(after);
}
