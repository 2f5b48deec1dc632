import { isFnLiteral } from "../desugar/pipes.js";
import type { Send, SuperSend } from "../syntax/ast.js";
import { constructorOf, isOperator, type Signature } from "../syntax/signature.js";
import { hasDefaults } from "./blocks.js";
import { checkNameLength } from "./checks.js";
import { superCallText } from "./constructors.js";
import { type Context, methodAt, stringLiteral } from "./context.js";
import { classThatLacks } from "./failing-sends.js";
import { type Argument, argumentsIn, grouped, type Item, joined, type List } from "./lists.js";
import { isPlain, plainSignature } from "./names.js";

type Call = Send | SuperSend;

function parenthesized({ items, tail }: List<Argument>): string {
  const last = items.at(-1);
  if (last?.node.type !== "Block" || hasDefaults(last.node)) return `(${joined(items)}${tail})`;
  const list = joined(items.slice(0, -1)) + last.lead;
  return `${list && `(${list})`} ${last.text}`;
}

/** What follows the receiver and its dot, for a signature that Wren 0.4 can spell. */
export function messageText({ kind, name }: Signature, list: List<Argument>): string {
  const { items, tail } = list;
  if (kind === "subscript") return `[${joined(items)}${tail}]`;
  if (!kind.endsWith("setter")) return kind === "getter" ? name : name + parenthesized(list);
  return `${kind === "setter" ? name : `[${joined(items.slice(0, -1))}]`} = ${grouped(items.at(-1) as Item, tail)}`;
}

export function argumentsOf({ draft }: Context, node: Call): List<Argument> {
  return argumentsIn(draft, node.arguments, { start: node.selector, end: draft.withoutParentheses(node).end });
}

/** A bare `super` takes the name of the method around it, which may have changed, or may call a constructor that has. */
function meansAnotherSuper(context: Context, { selector, signature }: SuperSend): boolean {
  const around = methodAt(context, selector);
  if (around === undefined || context.draft.after(selector + "super".length).type === ".") return false;
  const { owner, method } = around;
  if (!isPlain(method.signature) || method.parameters.some(({ defaultValue }) => defaultValue)) return true;
  if (signature.kind !== "initializer") return false;
  return context.initializers.reachedFrom(owner, signature).text !== constructorOf(signature).text;
}

/** A call as it is written in `node`, but with this signature and these arguments, and without outer parentheses. */
export function callText(context: Context, node: Call, signature: Signature, list: List<Argument>): string {
  const { draft } = context;
  const plain = plainSignature(signature);
  checkNameLength(context.module, node, signature);
  if (node.type === "SuperSend") {
    if (signature.kind === "initializer") return superCallText(context, node, list);
    const hasName = signature.name !== "" && !isOperator(signature);
    return `super${hasName ? "." : ""}${messageText(hasName ? plain : { ...plain, name: "" }, list)}`;
  }
  const message = messageText(plain, list);
  if (node.isBare && node.receiver.type === "Name") return `${draft.text(node.receiver)}.${message}`;
  // A local variable may have the new name.
  if (node.isBare) return plain === signature ? message : `this.${message}`;
  const before = draft.text({ start: draft.withoutParentheses(node).start, end: node.selector });
  return before + (signature.name === "" && plain !== signature ? "." : "") + message;
}

function needsRewriting(context: Context, node: Call): boolean {
  const { draft } = context;
  const { signature, arguments: values } = node;
  if (!isPlain(signature) || values.some(hasDefaults)) return true;
  if (node.type === "SuperSend" && meansAnotherSuper(context, node)) return true;
  const { end } = draft.withoutParentheses(node);
  // Only the parentheses of a setter's values, and not those of a grouping, are outside the value's own span.
  const hasValueList = signature.kind.endsWith("setter") && values.at(-1)?.end !== end;
  return hasValueList || values.some((value) => value.end < end && draft.endsInComma(value.end));
}

function rewrittenText(context: Context, node: Call): string {
  const { draft } = context;
  const list = argumentsOf(context, node);
  const [first] = list.items;
  if (node.type === "Send" && first && hasDefaults(first.node)) {
    if (isFnLiteral(node)) return first.text;
    const isFiber = context.hierarchy.classOf(context.module, node.receiver) === "Fiber";
    if (isFiber && node.signature.text === "new(_)") return `Fiber.new(${first.text}.forFiber)`;
  }
  const lacking = node.type === "Send" && classThatLacks(context, node);
  if (!lacking) return callText(context, node, node.signature, list);
  const error = stringLiteral(`${lacking} does not implement '${node.signature.text}'.`);
  const operands = [{ lead: "", text: draft.text(node.receiver) }, ...list.items];
  return `([${joined(operands)}${list.tail}] && Fiber.abort(${error}))`;
}

export function rewriteCall(context: Context, node: Call): void {
  if (needsRewriting(context, node))
    context.draft.replace(context.draft.withoutParentheses(node), rewrittenText(context, node));
}
