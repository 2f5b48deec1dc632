import type * as js from "estree";
import { Handling } from "../analyze/pauses.js";
import { ANY } from "../analyze/value-types.js";
import type * as ast from "../syntax/ast.js";
import { methodSignature, type Signature } from "../syntax/signature.js";
import * as b from "./builders.js";
import { isTruthy, lowerCondition } from "./conditions.js";
import { countOverRange } from "./fast/counting-loops.js";
import { indexLists } from "./fast/list-loops.js";
import { markUse } from "./javascript.js";
import { burnFuel } from "./limits.js";
import { asReceiver, lowerOperands } from "./operands.js";
import { completeCall } from "./pausing/sites.js";
import type { FunctionScope } from "./scope.js";
import { lowerNested } from "./statements.js";
import { define } from "./variables.js";

export const ITERATE = methodSignature("iterate", 1);
export const ITERATOR_VALUE = methodSignature("iteratorValue", 1);
const BREAK: js.BreakStatement = { type: "BreakStatement" };

/** The parts of a JavaScript `for` that stands for a Wren one. */
export interface Loop {
  variables: [js.Identifier, js.Expression?][];
  test?: js.Expression;
  update?: js.Expression;
  /** Emits the start of each turn, and gives the value of the loop variable, unless that is one of `variables`. */
  advance?(): js.Expression;
}

/** The two sends of each turn. Where the sequence may be a list, each has a faster way in front of it. */
export interface Protocol {
  sequence: js.Identifier;
  cursor: js.Identifier;
  iterate: js.Expression;
  read: js.Expression;
}

/** A hidden variable of the loop, such as `item$cursor`. */
export function loopVariable(node: ast.For, role: string, scope: FunctionScope): js.Identifier {
  return b.id(`${scope.nameOf(scope.symbols.variableOf(node.variable))}$${role}`);
}

function protocolOf(node: ast.For, scope: FunctionScope): Protocol {
  const [operand] = lowerOperands([node.sequence], scope);
  const sequence = scope.hold(asReceiver(operand, scope), "sequence");
  const cursor = loopVariable(node, "cursor", scope);
  const origin = scope.origin(node.sequence);
  const ask = (signature: Signature, args: js.Expression[]): js.Expression =>
    b.call(b.member(sequence, scope.module.selector(signature), origin), args);
  return {
    sequence,
    cursor,
    iterate: ask(ITERATE, markUse(node, [cursor], scope)),
    read: ask(ITERATOR_VALUE, [cursor]),
  };
}

/** A debugger stops at the two sends of a turn, and not at the tests after them. */
export function followProtocol(
  node: ast.For,
  scope: FunctionScope,
  speedUp: (protocol: Protocol) => Protocol & Pick<Loop, "variables"> = (protocol) => ({ ...protocol, variables: [] }),
): Loop {
  const { cursor, iterate, read, variables } = speedUp(protocolOf(node, scope));
  const handling = scope.facts.handlingOf(node);
  const origin = scope.origin(node.sequence);
  const complete = (call: js.Expression, target?: js.Identifier): js.Expression =>
    completeCall({ call, handling, origin, word: "element", destination: target && { target } }, scope);
  const hasMore = (first: js.Expression): js.Expression =>
    b.and(b.binary(first, "!==", b.FALSE), b.binary(cursor, "!==", b.UNDEFINED));
  variables.push([cursor]);
  if (handling <= Handling.Finish) {
    return { variables, test: hasMore(b.assign(cursor, complete(iterate))), advance: () => complete(read) };
  }
  return {
    variables,
    advance(): js.Expression {
      const next = complete(iterate, cursor);
      if (next !== cursor) scope.emit(b.located(b.statement(b.assign(cursor, next)), origin.unmapped()));
      scope.emit(b.located(b.when(b.not(isTruthy({ value: cursor, types: ANY })), BREAK), origin.unmapped()));
      return complete(read);
    },
  };
}

const headOf = ({ start }: ast.For | ast.While, scope: FunctionScope): b.Origin => scope.origin({ start, end: start });

export function lowerFor(node: ast.For, scope: FunctionScope): void {
  const fast = countOverRange(node, scope) ?? indexLists(node, scope);
  const { variables, test, update, advance } = fast ?? followProtocol(node, scope);
  scope.loopDepth++;
  const body = scope.nested(() => {
    if (advance === undefined) return;
    const element = advance();
    const stepCount = scope.statements.length;
    define(scope.symbols.variableOf(node.variable), element, scope);
    const origin = scope.origin(node.sequence);
    scope.statements.forEach((step, index) => {
      if (!step.loc) b.located(step, stepCount > 0 && index >= stepCount ? origin.unmapped() : origin);
    });
  });
  body.push(...burnFuel(headOf(node, scope), scope));
  for (const statement of lowerNested(node.body, scope)) body.push(statement);
  scope.loopDepth--;
  scope.emit({ type: "ForStatement", init: b.declare("let", variables), test, update, body: b.block(body) });
}

export function lowerWhile(node: ast.While, scope: FunctionScope): void {
  let test: js.Expression = b.UNDEFINED;
  scope.loopDepth++;
  const steps = scope.nested(() => {
    test = lowerCondition(node.condition, scope);
  });
  const body = burnFuel(headOf(node, scope), scope).concat(lowerNested(node.body, scope));
  scope.loopDepth--;
  if (steps.length === 0) scope.emit({ type: "WhileStatement", test, body: b.block(body) });
  else {
    const origin = scope.origin(node.condition);
    const head = [...steps, b.when(b.not(test), BREAK)].map((step) => (step.loc ? step : b.located(step, origin)));
    scope.emit({ type: "WhileStatement", test: b.literal(true), body: b.block([...head, ...body]) });
  }
}
