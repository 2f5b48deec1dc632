import { type ast, isOperator } from "../tooling/index.js";
import type { Cursor } from "./cursor.js";
import { isAtom, printExpression } from "./expressions.js";
import { printBlock } from "./functions.js";
import { type Doc, group, indent, softline, unbroken, willBreak } from "./layout.js";
import { bracketed, continued, hangingInBrackets, introducedBy, type Overflow } from "./lists.js";
import { quotedBy } from "./meaning.js";

function overflowOf(values: ast.Expression[]): Overflow {
  const last = values.at(-1);
  const isCollection = last?.type === "List" || last?.type === "Map";
  if (isCollection && values.slice(0, -1).every(isAtom)) return "break the last item";
  // A long string is hardly shorter on a line of its own.
  return values.length === 1 && values.every(isAtom) ? "nothing" : "one to a line";
}

function printArgument(c: Cursor, value: ast.Expression, isQuoted = false): Doc {
  const print = (): Doc => (isQuoted ? c.takeThrough(value.end) : printExpression(c, value));
  const hasLabel = c.next.start < value.start;
  return hasLabel ? [c.take(), introducedBy(c, ":", print)] : print();
}

function printArguments(c: Cursor, values: ast.Expression[], quoted?: ast.Expression): Doc {
  const overflow = c.at("[") ? "nothing" : overflowOf(values);
  return bracketed(c, overflow, (index) => printArgument(c, values[index] as ast.Expression, values[index] === quoted));
}

export function printTuple(c: Cursor, { elements }: ast.Tuple): Doc {
  return hangingInBrackets(c, elements.length, (index) => printArgument(c, elements[index] as ast.Expression));
}

function printSetterValues(c: Cursor, values: ast.Expression[]): Doc {
  const [first] = values;
  return first?.start === c.next.start ? printExpression(c, first) : printArguments(c, values);
}

/** Prints what follows the name of a method, or the receiver of a subscript. */
export function printCall(c: Cursor, node: ast.Send | ast.SuperSend | ast.Assert): Doc {
  const { kind, indexes } = node.type === "Assert" ? { kind: "method", indexes: [] } : node.signature;
  const values = node.arguments.slice(indexes.length);
  const subscript = kind.startsWith("subscript") ? printArguments(c, node.arguments.slice(0, indexes.length)) : "";
  if (kind === "getter" || kind === "subscript") return subscript;
  if (kind.endsWith("setter")) return [subscript, c.take(" "), continued(c, () => printSetterValues(c, values))];

  const block = values.at(-1);
  const hasBlock = block?.type === "Block";
  const list = c.at("(") ? printArguments(c, hasBlock ? values.slice(0, -1) : values, quotedBy(node)) : "";
  return hasBlock ? [subscript, unbroken(list), c.space(" "), printBlock(c, block)] : [subscript, list];
}

const isCall = (node: ast.Expression): boolean => node.type === "Send" && node.signature.kind === "method";

function isLink(c: Cursor, node: ast.Expression): node is ast.Send {
  return node.type === "Send" && !node.isBare && !isOperator(node.signature) && !c.isParenthesized(node);
}

/** A line may start with a dot after a name or a call, but not after a literal, `this` or a `)` that groups. */
function allowsLeadingDot(c: Cursor, receiver: ast.Expression): boolean {
  return ["Name", "Field", "StaticField", "Send"].includes(receiver.type) && !c.isParenthesized(receiver);
}

/** Gives the dot of a link with the author's line break, if there is one. It goes before the dot where it may. */
function printDot(c: Cursor, receiver: ast.Expression): { dot: Doc; isBroken: boolean } {
  if (c.startsLine) return { dot: [c.newline(), c.take()], isBroken: true };
  const hasComments = c.hasComments;
  const dot = c.take();
  if (!c.startsLine) return { dot, isBroken: false };
  const mayLead = allowsLeadingDot(c, receiver) && !hasComments && !c.hasCommentLine;
  const newline = c.newline(true);
  return { dot: mayLead ? [newline, dot] : [dot, newline], isBroken: true };
}

/** Prints sends that each go to the result of the one before. */
export function printChain(c: Cursor, last: ast.Send): Doc {
  const links = [last];
  let head = last.receiver;
  for (; isLink(c, head); head = head.receiver) links.push(head);
  links.reverse();

  // Only the last part of a line may break, or a short list would be split for the sake of what follows it.
  const lines: Doc[][] = [[unbroken(printExpression(c, head))]];
  const wrapped = lines.flat();
  for (const link of links) {
    const hasDot = c.at(".");
    const { dot, isBroken } = hasDot ? printDot(c, link.receiver) : { dot: "", isBroken: false };
    const doc = [dot, hasDot ? c.take() : "", printCall(c, link)];
    const part = link === last ? doc : unbroken(doc);
    if (isBroken) lines.push([]);
    lines.at(-1)?.push(part);
    wrapped.push(hasDot && link !== links[0] && isCall(link.receiver) ? softline : "", part);
  }

  const [first = [], ...rest] = lines;
  const calls = links.filter(isCall);
  const isPipeline = calls.length > 2 || calls.filter((call) => call.arguments.at(-1)?.type === "Block").length > 1;
  const isSetter = last.signature.kind.endsWith("setter");
  return isPipeline && !isSetter && !willBreak(wrapped) ? group(indent(wrapped)) : [first, indent(rest)];
}
