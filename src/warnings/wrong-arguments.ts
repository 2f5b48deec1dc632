// An argument of a known class, given to a method that is sure to send it what it lacks.
import type { FunctionInfo } from "../analyze/symbols.js";
import type { Receiver } from "../knowledge/classes.js";
import type { Knowledge } from "../knowledge/knowledge.js";
import type { Site } from "../knowledge/sites.js";
import type { Expression, Send, Statement, SuperSend } from "../syntax/ast.js";

/** How many methods may hand the argument on. */
const MAX_DEPTH = 4;

function partsAlwaysRun(node: Expression | Statement): (Expression | undefined)[] {
  if (node.type === "Send") return [node.receiver, ...node.arguments];
  if (node.type === "SuperSend") return node.arguments;
  if (node.type === "Interpolation") return node.expressions;
  if (node.type === "List") return node.elements;
  if (node.type === "Logical") return [node.left];
  if (node.type === "Conditional" || node.type === "While") return [node.condition];
  if (node.type === "If") return [node.branches[0]?.condition];
  if (node.type === "For") return [node.sequence];
  if (node.type === "ExpressionStatement") return [node.expression];
  return node.type === "Var" || node.type === "Return" || node.type === "Assignment" ? [node.value] : [];
}

/** The sends that a function makes before it can branch. */
function firstSendsOf({ node: { body = [] } }: FunctionInfo): (Send | SuperSend)[] {
  const steps: (Expression | Statement)[] = [body].flat();
  const last = steps.findIndex(({ type }) => type !== "Var" && type !== "ExpressionStatement");
  const nodes = last < 0 ? steps : steps.slice(0, last + 1);
  for (const node of nodes) for (const part of partsAlwaysRun(node)) if (part !== undefined) nodes.push(part);
  return nodes.filter((node) => node.type === "Send" || node.type === "SuperSend");
}

export interface WrongArgument {
  /** The send that fails, in the method that is given the argument. */
  site: Site<Send>;
  receiver: Receiver;
}

export class WrongArguments {
  private readonly firstSends = new Map<FunctionInfo, (Send | SuperSend)[]>();

  constructor(private readonly knowledge: Knowledge) {}

  /** Null and Bool are left out: a variable that holds only those is a switch, and the call is behind a test of it. */
  of({ node }: Site): WrongArgument[] {
    return node.arguments.flatMap((value, index) => {
      const receivers = value.type === "This" ? undefined : this.knowledge.inference.receiversOf(value);
      const receiver = receivers?.find(({ name }) => name !== "Null" && name !== "Bool");
      const site = receivers && receiver && this.failingUse(node, index, receivers, MAX_DEPTH);
      return site && receiver ? { site, receiver } : [];
    });
  }

  private failingUse(
    call: Send | SuperSend,
    index: number,
    receivers: Receiver[],
    depth: number,
  ): Site<Send> | undefined {
    const fn = depth > 0 ? this.knowledge.inference.calleeOf(call) : undefined;
    const module = fn && this.knowledge.moduleOf(fn);
    const parameter = (fn?.block ?? fn?.method)?.parameters[index];
    const variable = parameter && module?.symbols?.variables.get(parameter);
    if (fn === undefined || module === undefined || variable === undefined || variable.isReassigned) return undefined;
    const isIt = (value: Expression): boolean => module.symbols?.variables.get(value) === variable;
    if (!this.firstSends.has(fn)) this.firstSends.set(fn, firstSendsOf(fn));
    for (const node of this.firstSends.get(fn) ?? []) {
      const isLacking = (receiver: Receiver): boolean => receiver.lacks(node.signature.text);
      if (node.type === "Send" && isIt(node.receiver) && receivers.every(isLacking)) return { node, fn, module };
      const next = node.arguments.findIndex(isIt);
      const further = next < 0 ? undefined : this.failingUse(node, next, receivers, depth - 1);
      if (further !== undefined) return further;
    }
    return undefined;
  }
}
