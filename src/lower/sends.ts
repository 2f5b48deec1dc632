import type * as js from "estree";
import { Handling } from "../analyze/pauses.js";
import { mayEvaluateCode } from "../analyze/reflection.js";
import { OBJECT } from "../analyze/value-types.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { lowerFastSend } from "./fast/index.js";
import { markUse } from "./javascript.js";
import { wordFor } from "./names.js";
import { asRareReceiver, asReceiver, lowerInOrder, needsTestToReceive, type Operand } from "./operands.js";
import { completeCall } from "./pausing/sites.js";
import type { FunctionScope } from "./scope.js";
import { MODULE } from "./variables.js";

/** `Meta` compiles code in the module that calls it, so such a send says which that is. */
function markSender(node: ast.Send, args: js.Expression[], scope: FunctionScope): js.Expression[] {
  const { metaOptions } = scope.input;
  if (metaOptions === undefined || !mayEvaluateCode(node)) return args;
  const options = b.object(Object.entries(metaOptions).map(([name, value]) => b.property(name, b.literal(value))));
  return [b.call(b.member(MODULE, "asSender"), [...args, options])];
}

function callOf(node: ast.Send, receiver: js.Expression, args: js.Expression[], scope: FunctionScope): js.Expression {
  const method = b.member(receiver, scope.module.selector(node.signature), scope.origin(node, node.selector));
  return b.call(method, markUse(node, markSender(node, args, scope), scope));
}

function completeSend(node: ast.Send, call: js.Expression, scope: FunctionScope): js.Expression {
  const [handling, origin] = [scope.facts.handlingOf(node), scope.origin(node, node.selector)];
  return completeCall({ call, handling, origin, word: wordFor(node), destination: scope.destinationOf(node) }, scope);
}

/** Takes a fast way where a test allows it, and makes the ordinary send where it does not. */
export function guardSend(
  node: ast.Send,
  [receiver, ...args]: readonly [Operand, ...Operand[]],
  test: js.Expression,
  fast: js.Expression,
  scope: FunctionScope,
  isSlowWayCommon = (receiver.types & OBJECT) !== 0 && scope.facts.mayReachProgram(node),
): js.Expression {
  const holder = (isSlowWayCommon ? asReceiver : asRareReceiver)(receiver, scope);
  const call = callOf(
    node,
    holder,
    args.map(({ value }) => value),
    scope,
  );
  if (scope.facts.handlingOf(node) <= Handling.Finish)
    return b.conditional(test, fast, completeSend(node, call, scope));
  // One site serves both ways, and V8 drops its test while only the fast one is taken.
  return completeSend(node, b.conditional(test, fast, call), scope);
}

export function lowerSend(node: ast.Send, scope: FunctionScope): js.Expression {
  const fast = lowerFastSend(node, scope);
  if (fast !== undefined) return fast;
  const types = scope.typesOf(node.receiver);
  const values = lowerInOrder([node.receiver, ...node.arguments], scope, needsTestToReceive(types, scope) ? 1 : 0);
  const receiver = asReceiver({ value: values.shift() as js.Expression, types }, scope);
  return completeSend(node, callOf(node, receiver, values, scope), scope);
}
