import type * as js from "estree";
import { mayEvaluateCode } from "../analyze/reflection.js";
import { OBJECT } from "../analyze/value-types.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { choose, type Way } from "./choices.js";
import { lowerFastSend } from "./fast/index.js";
import { wordFor } from "./names.js";
import { asRareReceiver, asReceiver, lowerInOrder, needsTestToReceive, type Operand } from "./operands.js";
import { type CallSite, completeCall } from "./pausing/sites.js";
import type { FunctionScope } from "./scope.js";
import { MODULE } from "./variables.js";

/** `Meta` compiles code in the module that calls it, so such a send says which that is. */
function markSender(node: ast.Send, args: js.Expression[], scope: FunctionScope): js.Expression[] {
  const { metaOptions } = scope.input;
  if (metaOptions === undefined || !mayEvaluateCode(node)) return args;
  const options = b.object(Object.entries(metaOptions).map(([name, value]) => b.property(name, b.literal(value))));
  return [b.call(b.member(MODULE, "asSender"), [...args, options])];
}

function sendTo(
  node: ast.Send,
  receiver: js.Expression,
  args: js.Expression[],
  destination: CallSite["destination"],
  scope: FunctionScope,
): js.Expression {
  const origin = scope.origin(node, node.selector);
  const call = b.call(b.member(receiver, scope.module.selector(node.signature), origin), markSender(node, args, scope));
  return completeCall(
    { call, handling: scope.facts.handlingOf(node), origin, word: wordFor(node), destination },
    scope,
  );
}

/** Takes a fast way where a test allows it, and makes the ordinary send where it does not. */
export function guardSend(
  node: ast.Send,
  [receiver, ...args]: readonly [Operand, ...Operand[]],
  test: js.Expression,
  fast: js.Expression | Way,
  scope: FunctionScope,
  isSlowWayCommon = (receiver.types & OBJECT) !== 0 && scope.facts.mayReachProgram(node),
): js.Expression {
  const send: Way = (target) => {
    const holder = (isSlowWayCommon ? asReceiver : asRareReceiver)(receiver, scope);
    const values = args.map(({ value }) => value);
    return sendTo(node, holder, values, { target }, scope);
  };
  return choose(node, test, typeof fast === "function" ? fast : () => fast, send, scope);
}

export function lowerSend(node: ast.Send, scope: FunctionScope): js.Expression {
  const fast = scope.input.optimizes ? lowerFastSend(node, scope) : undefined;
  if (fast !== undefined) return fast;
  const types = scope.typesOf(node.receiver);
  const values = lowerInOrder([node.receiver, ...node.arguments], scope, needsTestToReceive(types) ? 1 : 0);
  const receiver = asReceiver({ value: values.shift() as js.Expression, types }, scope);
  return sendTo(node, receiver, values, scope.destinationOf(node), scope);
}
