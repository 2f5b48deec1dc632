import type { Block, Expression } from "../syntax/ast.js";
import type { Context } from "./context.js";
import { completions, endOf, hasSugar, joined, parametersIn } from "./lists.js";

/** Such a block is written as a whole expression, and no longer as braces after a call. */
export const hasDefaults = (node: Expression): boolean => node.type === "Block" && node.arity < node.parameters.length;

export function rewriteBlock({ draft, supportAt }: Context, node: Block): void {
  const { parameters, returnType } = node;
  const shortCalls = completions(draft, parameters);
  if (returnType)
    draft.replace({ start: draft.before(draft.before(returnType.start).start).end, end: returnType.end }, "");

  const open = draft.token(draft.indexAt(node.start) + 1);
  const last = parameters.at(-1);
  if (open.type === "||") draft.replace(open, "");
  else if (open.type === "|" && (last === undefined || hasSugar(draft, parameters))) {
    const next = draft.after(last ? endOf(last) : open.end);
    const bars = { start: open.start, end: (next.type === "," ? draft.after(next.end) : next).end };
    draft.replace(bars, last ? `|${joined(parametersIn(draft, parameters, bars))}|` : "");
  }
  if (hasDefaults(node)) draft.replace(node, `${supportAt(node.start)}.fn(${shortCalls}) ${draft.text(node)}`);
}
