import type * as js from "estree";
import { mayEvaluateCode } from "../analyze/reflection.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import type { FunctionScope } from "./context.js";
import { dispatch, maySuspend } from "./dispatch.js";
import { lowerExpression } from "./expressions.js";
import { lowerFastSend } from "./fast/index.js";
import { asRareReceiver, asReceiver, type Operand, withOperands } from "./operands.js";

/** `Meta` compiles code in the module that calls it, so such a send says which that is. */
function markSender(node: ast.Send, args: js.Expression[], scope: FunctionScope): js.Expression[] {
  const { metaOptions } = scope.input;
  if (metaOptions === undefined || !mayEvaluateCode(node)) return args;
  const options = b.object(Object.entries(metaOptions).map(([name, value]) => b.property(name, b.literal(value))));
  return [b.call(b.member(b.id("$module"), "asSender"), [...args, options])];
}

function sendTo(node: ast.Send, receiver: js.Expression, args: js.Expression[], scope: FunctionScope): js.Expression {
  const name = scope.selector(node.signature);
  const origin = scope.origin(node, node.selector);
  const invoke = (holder: js.Expression): js.Expression =>
    dispatch({ site: node, name, origin, holder, args: markSender(node, args, scope) }, scope);
  if (!maySuspend(node, scope) || receiver.type === "Identifier" || receiver.type === "ThisExpression") {
    return invoke(receiver);
  }
  return scope.withTemporaries(() => {
    const boxed = scope.temporary();
    return b.after([b.assign(boxed, receiver)], invoke(boxed));
  });
}

/** The ordinary send, for operands that have been evaluated. It is what a fast path falls back on. */
export function sendOperands(
  node: ast.Send,
  [receiver, ...args]: readonly [Operand, ...Operand[]],
  scope: FunctionScope,
  frequency: "common" | "rare" = scope.input.mayDefine(node.signature.text) ? "common" : "rare",
): js.Expression {
  const holder = (frequency === "common" ? asReceiver : asRareReceiver)(receiver, scope);
  const values = args.map(({ value }) => value);
  return sendTo(node, holder, values, scope);
}

export function lowerSend(node: ast.Send, scope: FunctionScope): js.Expression {
  const fast = scope.input.optimizes ? lowerFastSend(node, scope) : undefined;
  if (fast !== undefined) return fast;
  if (maySuspend(node, scope)) {
    return withOperands([node.receiver, ...node.arguments], scope, (all) => sendOperands(node, all, scope, "common"));
  }
  const receiver = asReceiver(
    { value: lowerExpression(node.receiver, scope), type: scope.typeOf(node.receiver) },
    scope,
  );
  const args = node.arguments.map((argument) => lowerExpression(argument, scope));
  return sendTo(node, receiver, args, scope);
}
