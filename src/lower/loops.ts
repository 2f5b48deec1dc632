import type * as js from "estree";
import type * as ast from "../syntax/ast.js";
import { methodSignature, type Signature } from "../syntax/signature.js";
import * as b from "./builders.js";
import { isTruthy } from "./conditions.js";
import type { FunctionScope } from "./context.js";
import { dispatch } from "./dispatch.js";
import { lowerExpression } from "./expressions.js";
import { countOverRange } from "./fast/counting-loops.js";
import { indexLists } from "./fast/list-loops.js";
import { asReceiver } from "./operands.js";
import { lowerNested } from "./statements.js";
import { define } from "./variables.js";

const ITERATE = methodSignature("iterate", 1);
const ITERATOR_VALUE = methodSignature("iteratorValue", 1);

/** The parts of a JavaScript `for` that stands for a Wren one. */
export interface Loop {
  variables: [js.Identifier, js.Expression?][];
  test: js.Expression;
  update?: js.Expression;
  /** The value of the loop variable, unless that is one of `variables`. */
  element?: js.Expression;
}

/** A hidden variable of the loop, such as `item$cursor`. */
export function loopVariable(node: ast.For, role: string, scope: FunctionScope): js.Identifier {
  return b.id(`${scope.nameOf(scope.symbols.variableOf(node.variable))}$${role}`);
}

function followProtocol(node: ast.For, scope: FunctionScope): Loop {
  const sequence = loopVariable(node, "sequence", scope);
  const cursor = loopVariable(node, "cursor", scope);
  const origin = scope.origin(node.sequence);
  const ask = (signature: Signature): js.Expression =>
    dispatch({ site: node, name: scope.selector(signature), origin, holder: sequence, args: [cursor] }, scope);
  const value = asReceiver({ value: lowerExpression(node.sequence, scope), type: scope.typeOf(node.sequence) }, scope);
  return {
    variables: [[sequence, value], [cursor]],
    test: isTruthy(b.assign(cursor, ask(ITERATE)), cursor),
    element: ask(ITERATOR_VALUE),
  };
}

function planLoop(node: ast.For, scope: FunctionScope): Loop {
  if (!scope.input.optimizes) return followProtocol(node, scope);
  return countOverRange(node, scope) ?? indexLists(node, scope, () => followProtocol(node, scope));
}

export function lowerFor(node: ast.For, scope: FunctionScope): js.Statement {
  const { variables, test, update, element } = planLoop(node, scope);
  const body = [...(element ? [define(node.variable, element, scope)] : []), ...lowerNested(node.body, scope)];
  return { type: "ForStatement", init: b.declare("let", ...variables), test, update, body: b.block(body) };
}
