import { type ast, isOperator, precedenceOf } from "../tooling/index.js";
import type { Cursor } from "./cursor.js";
import { printExpression } from "./expressions.js";
import { type Doc, fill, group, hardline, indent, line, unbroken, willBreak } from "./layout.js";
import { quotedBy } from "./meaning.js";

type Infix = ast.Logical | ast.Send;

export function isInfix(node: ast.Expression): boolean {
  return (
    node.type === "Logical" || (node.type === "Send" && node.signature.kind === "method" && isOperator(node.signature))
  );
}

function partsOf(node: Infix): { left: ast.Expression; operator: string; right: ast.Expression } {
  if (node.type === "Logical") return node;
  return { left: node.receiver, operator: node.signature.name, right: node.arguments[0] as ast.Expression };
}

/** Prints a run of operators that bind alike. A line may break after an operator, but not before. */
export function printInfix(c: Cursor, last: Infix): Doc {
  const links = [partsOf(last)];
  const precedence = precedenceOf(partsOf(last).operator);
  let head = partsOf(last).left;
  while (isInfix(head) && !c.isParenthesized(head) && precedenceOf(partsOf(head as Infix).operator) === precedence) {
    links.push(partsOf(head as Infix));
    head = partsOf(head as Infix).left;
  }

  const parts: Doc[] = [];
  let operand = printExpression(c, head);
  let isIndented = false;
  let spansLines = willBreak(operand);
  for (const { operator, right } of links.reverse()) {
    const space = operator.startsWith("..") ? "" : " ";
    parts.push([unbroken(operand), c.take(space)]);
    const newline = c.startsLine ? c.newline(true) : undefined;
    c.space(space);
    operand = printExpression(c, right);
    spansLines ||= willBreak(operand);
    const isNumber = right.type === "Literal" && typeof right.value === "number";
    const mayWrap = space !== "" && !spansLines && !isNumber;
    isIndented ||= mayWrap || newline !== undefined;
    parts.push(indent(newline ?? (mayWrap ? line : space)));
    if (isIndented && (newline || !spansLines)) operand = indent(operand);
  }
  return isIndented ? fill([...parts, operand]) : [parts, operand];
}

/** A line may break after `?` and after `:`. Each further condition of a chain starts a line. */
export function printConditional(c: Cursor, first: ast.Conditional): Doc {
  const condition = unbroken(printExpression(c, first.condition));
  const asWritten: Doc[] = [];
  const wrapped: Doc[] = [];
  const add = (operator: Doc, separator: Doc, node: ast.Expression): void => {
    const isBroken = c.startsLine;
    const before = isBroken ? c.newline(true) : c.space(" ");
    const doc = unbroken(printExpression(c, node));
    asWritten.push(operator, isBroken ? indent([before, doc]) : [before, doc]);
    wrapped.push(operator, separator, doc);
  };
  const isChained = (node: ast.Expression): node is ast.Conditional =>
    node.type === "Conditional" && !c.isParenthesized(node);
  for (let node = first; ; ) {
    const { whenTrue, whenFalse } = node;
    add(c.take(" "), isChained(first.whenFalse) ? " " : line, whenTrue);
    add(c.take(" "), line, isChained(whenFalse) ? whenFalse.condition : whenFalse);
    if (!isChained(whenFalse)) break;
    node = whenFalse;
  }
  return [condition, willBreak(asWritten) ? asWritten : group(indent(wrapped))];
}

/** The stages are all on one line, or each starts its own. */
export function printPipe(c: Cursor, last: ast.Pipe): Doc {
  const pipes = [last];
  let head = last.value;
  const isQuoted = (): boolean => quotedBy(pipes.at(-1) as ast.Pipe) !== undefined;
  for (; head.type === "Pipe" && !c.isParenthesized(head) && !isQuoted(); head = head.value) pipes.push(head);

  const value = isQuoted() ? c.takeThrough(head.end) : unbroken(printExpression(c, head));
  let isBroken = false;
  const stages = pipes.reverse().map(({ stage }) => {
    isBroken ||= c.startsLine;
    const hasComments = c.hasComments;
    const before = c.comments();
    c.space(" ");
    const operator = c.take();
    isBroken ||= c.startsLine;
    // An operator that ended its line moves to the next, past the comments after it, unless it has some of its own.
    const comments = [before, hasComments ? "" : c.comments()];
    return { comments, doc: [operator, c.space(" "), printExpression(c, stage)] };
  });
  const joinedBy = (separator: Doc): Doc => stages.map(({ comments, doc }) => [comments, separator, doc]);
  if (isBroken) return [value, indent(joinedBy(hardline))];
  return [value, willBreak([value, joinedBy("")]) ? joinedBy(" ") : group(indent(joinedBy(line)))];
}
