// A generator keeps all its variables while it is paused, so each is emptied once it has been used for the last time.
import type * as js from "estree";
import * as b from "../builders.js";
import type { FunctionScope } from "../scope.js";
import { Liveness, type Local } from "./liveness.js";

const isLoop = ({ type }: js.Statement): boolean => type === "ForStatement" || type === "WhileStatement";

function childrenOf(node: js.Statement): js.Statement[] {
  if (node.type === "IfStatement") return node.alternate ? [node.consequent, node.alternate] : [node.consequent];
  const hasBody = node.type === "ForStatement" || node.type === "WhileStatement" || node.type === "LabeledStatement";
  return hasBody ? [node.body] : [];
}

/** The locals that no other function uses, by the statement that uses each last. */
function groupByLastUse({ locals }: Liveness, scope: FunctionScope): Map<js.Statement | undefined, Local[]> {
  const variables = scope.fn.parent === undefined ? scope.symbols.allVariables : [];
  const shared = new Set(variables.filter(({ kind }) => kind !== "local").map((variable) => scope.nameOf(variable)));
  const groups = new Map<js.Statement | undefined, Local[]>();
  for (const local of locals) {
    if (local.closures.length > 0 || shared.has(local.name)) continue;
    const group = groups.get(local.lastStatement);
    if (group === undefined) groups.set(local.lastStatement, [local]);
    else group.push(local);
  }
  return groups;
}

function emptying(locals: readonly Local[]): js.Statement {
  for (const { declaration } of locals) if (declaration) declaration.kind = "let";
  return b.statement(locals.reduce<js.Expression>((value, { name }) => b.assign(b.id(name), value), b.UNDEFINED));
}

export function forgetSpentLocals(parts: b.FunctionParts, scope: FunctionScope): b.FunctionParts {
  const liveness = new Liveness(parts.params, parts.body, scope);
  const spentAfter = groupByLastUse(liveness, scope);

  /** `lastsLong` says whether a site or a loop may come afterwards. */
  function forgetIn(list: js.Statement[], lastsLong: boolean): void {
    for (let index = list.length - 1; index >= 0; index--) {
      const node = list[index] as js.Statement;
      const spent = lastsLong && node.type !== "ReturnStatement" ? spentAfter.get(node) : undefined;
      if (spent !== undefined) list.splice(index + 1, 0, emptying(spent));
      const hasSites = liveness.lastSiteIn.has(node);
      if (hasSites) forgetWithin(node, lastsLong);
      lastsLong ||= hasSites || isLoop(node);
    }
  }
  function forgetWithin(node: js.Statement, lastsLong: boolean): void {
    if (node.type === "BlockStatement") forgetIn(node.body, lastsLong);
    else for (const child of childrenOf(node)) forgetWithin(child, lastsLong || isLoop(node));
  }
  forgetIn(parts.body, false);
  return parts;
}
