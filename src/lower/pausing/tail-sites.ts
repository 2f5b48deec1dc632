// In recursion that yields at every leaf, most calls pause at their very end. Those need not be entered again.
// In the library, which no trace shows, such a call need not even leave a frame.
import type * as js from "estree";
import * as b from "../builders.js";
import type { FunctionScope } from "../scope.js";
import { GOT } from "./sites.js";

/** Whether a site's function then returns the site's own result, or null. */
export type Ending = "result" | "null";

function yieldsAndRecurses({ fn }: FunctionScope): boolean {
  const sent = fn.sites.flatMap((site) => (site.type === "Send" ? site.signature : []));
  return sent.some(({ name }) => name === "yield") && sent.some(({ text }) => text === fn.traceName);
}

function endingOf([next, after]: (js.Statement | undefined)[]): Ending | undefined {
  if (next?.type === "ReturnStatement") return next.argument ? undefined : "null";
  const copy = next?.type === "VariableDeclaration" ? next.declarations[0] : undefined;
  const result = after?.type === "ReturnStatement" ? after.argument : undefined;
  return copy?.init === GOT && result && b.isSameName(result, copy.id as js.Identifier) ? "result" : undefined;
}

export function findTailSites(body: js.Statement[], scope: FunctionScope): Map<js.Statement, Ending> {
  const endings = new Map<js.Statement, Ending>();
  function search(node: js.Statement | null | undefined, following: js.Statement[]): void {
    if (node?.type === "IfStatement") {
      for (const branch of [node.consequent, node.alternate]) search(branch, following);
    } else if (node?.type === "BlockStatement") {
      node.body.forEach((inner, index) => {
        search(inner, [...node.body.slice(index + 1, index + 3), ...following].slice(0, 2));
      });
    } else if (node && scope.pauseSites.has(node)) {
      const ending = endingOf(following);
      if (ending !== undefined) endings.set(node, ending);
    }
  }
  UNLINKED: if (scope.input.uses("tail-sites") && (!scope.input.isTraced || yieldsAndRecurses(scope)))
    search(b.block(body), []);
  return endings;
}
