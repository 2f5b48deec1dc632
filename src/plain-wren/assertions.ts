import type { Assert } from "../syntax/ast.js";
import { normalizeLineEnds } from "../syntax/string-literals.js";
import { type Context, methodAt, stringLiteral, withValue } from "./context.js";
import type { WrittenClass } from "./hierarchy.js";
import { withoutMarks } from "./lines.js";
import { type Argument, argumentsIn, grouped, joined, type List } from "./lists.js";

function checkText(context: Context, { items, tail }: List<Argument>): string {
  const { assertMode, draft } = context;
  const [condition, error] = items;
  if (condition === undefined || assertMode === "off") return "null";
  if (assertMode === "evaluate") return grouped(condition, error ? "" : tail);
  const written = draft.source.bytes.slice(condition.node.start, condition.node.end);
  const message = stringLiteral(`Assertion failed: ${normalizeLineEnds(written)}`);
  const isOperand = ["Name", "Field", "Literal"].includes(condition.node.type) && !condition.lead;
  const value = isOperand ? condition.text : grouped(condition, "");
  if (error === undefined) return `(${value} || Fiber.abort(${message}${tail}))`;

  const { node, lead, text } = error;
  if (node.type === "Interpolation" || (node.type === "Literal" && node.value !== null)) {
    return `(${value} || Fiber.abort(${lead}${text}${tail}))`;
  }
  const name = draft.freshName("error");
  return `(${value} || Fiber.abort(${withValue(context, lead + text + tail, name, `null == ${name} ? ${message} : ${name}`)}))`;
}

/** Whether `this` has the method. Wren 0.4 cannot ask, so where that varies, this gives code that tests its class. */
function ownAssertTest(context: Context, node: Assert, count: number): boolean | string {
  const around = node.isInMethod ? methodAt(context, node.start) : undefined;
  if (around === undefined) return false;
  const { hierarchy, draft } = context;
  const { owner, method } = around;
  const defines = ({ ways }: WrittenClass): boolean =>
    ways.some(
      (way) =>
        way.method.isStatic === method.isStatic && way.signature.text === (count === 1 ? "assert(_)" : "assert(_,_)"),
    );
  if (method.isStatic) return defines(owner);
  const { classes, isComplete } = hierarchy.lineageOf(owner);
  if (classes.some(defines)) return true;

  const mayBeBelow = (other: WrittenClass): boolean => {
    const lineage = hierarchy.lineageOf(other);
    return !lineage.isComplete || lineage.classes.includes(owner);
  };
  const definers = hierarchy.asserting.filter((other) => defines(other) && (!isComplete || mayBeBelow(other)));
  if (definers.length === 0) return false;
  const names = definers.map(({ node }) => stringLiteral(node.variable.name)).join(", ");
  const [type, step] = [draft.freshName("type"), draft.freshName("unused")];
  const climb = `${type} is Class ? [${names}].contains(${type}.name.split("[")[0]) || ${type}.supertype : ${type}`;
  return `(0..${hierarchy.classes.length}).reduce(this.type) {|${type}, ${step}| ${climb} } == true`;
}

export function assertText(context: Context, node: Assert, list: List<Argument>): string {
  const test = ownAssertTest(context, node, list.items.length);
  if (test === false) return checkText(context, list);
  const send = `this.assert(${joined(list.items)}${list.tail})`;
  return test === true ? send : `(${test} ? ${send} : ${withoutMarks(checkText(context, list))})`;
}

export function assertArguments({ draft }: Context, node: Assert): List<Argument> {
  const list = argumentsIn(draft, node.arguments, draft.withoutParentheses(node));
  const last = list.items.at(-1);
  if (last?.node.type === "Block" && last.text.startsWith("{")) last.text = `Fn.new ${last.text}`;
  return list;
}

export function rewriteAssert(context: Context, node: Assert): void {
  const { draft } = context;
  const { arguments: values } = node;
  const span = draft.withoutParentheses(node);
  const hasLastComma = values.some(({ end }) => end < span.end && draft.endsInComma(end));
  if (!hasLastComma && ownAssertTest(context, node, values.length) === true) return;
  draft.replace(span, assertText(context, node, assertArguments(context, node)));
}
