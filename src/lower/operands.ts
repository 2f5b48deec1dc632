// Lowers several expressions so that they still run from left to right, though some take statements and some do not.
import type * as js from "estree";
import { isOnly, NULL, NUM, OBJECT, STRING, type Types } from "../analyze/value-types.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { lowerExpression } from "./expressions.js";
import { wordFor } from "./names.js";
import type { FunctionScope } from "./scope.js";

/** A value whose code can be used several times, in any order. */
export interface Operand {
  value: js.Expression;
  types: Types;
}

/** Code that is wider gets a statement of its own. */
const MAX_OPERAND_WIDTH = 44;

function hasNoEffect({ type }: ast.Expression): boolean {
  return type === "Name" || type === "Literal" || type === "Field" || type === "StaticField" || type === "This";
}

export function isSimple(value: js.Expression): boolean {
  // As in `-1`.
  const { type } = value.type === "UnaryExpression" && value.argument.type === "Literal" ? value.argument : value;
  return type === "Identifier" || type === "Literal" || type === "ThisExpression";
}

/** The first `simpleCount` results are names or literals. With `isReadLate`, no later Wren code can change one. */
export function lowerInOrder(
  nodes: readonly ast.Expression[],
  scope: FunctionScope,
  simpleCount = 0,
  isReadLate = false,
): js.Expression[] {
  const { statements } = scope;
  const values: js.Expression[] = [];
  const ends: number[] = [];
  for (let index = 0; index < nodes.length; index++) {
    values.push(lowerExpression(nodes[index] as ast.Expression, scope));
    ends.push(statements.length);
  }

  let isBeforeEffect = isReadLate;
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index] as ast.Expression;
    const value = values[index] as js.Expression;
    const end = ends[index] as number;
    const isOvertaken = isReadLate || end < statements.length;
    const needsName = isSimple(value)
      ? isOvertaken && isBeforeEffect && b.mayChange(value)
      : isOvertaken || index < simpleCount || scope.isTooWide(value, MAX_OPERAND_WIDTH);
    if (needsName) {
      const name = scope.temporary(wordFor(node));
      statements.splice(end, 0, b.declareOne("const", name, value));
      values[index] = name;
    }
    isBeforeEffect ||= !hasNoEffect(node);
  }
  return values;
}

export function lowerOperands<const Nodes extends readonly ast.Expression[]>(
  nodes: Nodes,
  scope: FunctionScope,
  isReadLate = false,
): { [Index in keyof Nodes]: Operand } {
  const values = lowerInOrder(nodes, scope, nodes.length, isReadLate);
  const operands = values.map((value, index) => ({ value, types: scope.typesOf(nodes[index] as ast.Expression) }));
  return operands as { [Index in keyof Nodes]: Operand };
}

/** The receiver of a send, and then its arguments. */
export function operandsOf(node: ast.Send, scope: FunctionScope): readonly [Operand, ...Operand[]] {
  return lowerOperands([node.receiver, ...node.arguments], scope);
}

/** Whether `asReceiver` reads its value more than once. */
export function needsTestToReceive(types: Types, scope: FunctionScope): boolean {
  return (types & OBJECT) !== 0 && !isOnly(types, OBJECT | NULL) && !scope.isCompact;
}

/** Where one class comes, as with JavaScript's values, V8 folds the test of `$class` away. Elsewhere `typeof` is faster. */
function isObject(value: js.Expression, { input }: FunctionScope): js.Expression {
  if (!input.usesJavaScript) return b.hasType(value, "object");
  return b.and(b.binary(value, "!==", b.UNDEFINED), b.binary(b.member(value, "$class"), "!==", b.UNDEFINED));
}

/** The object that receives a value's messages. The test is at the site, since V8 learns types by site. */
export function asReceiver({ value, types }: Operand, scope: FunctionScope): js.Expression {
  if (isOnly(types, OBJECT)) return value;
  if (types === NUM || types === STRING) return b.construct(scope.helper(types === NUM ? "$Num" : "$String"), [value]);
  if (isOnly(types, OBJECT | NULL)) return b.logical(value, "??", scope.helper("$null"));
  const boxed = scope.callHelper("$box", [value]);
  return needsTestToReceive(types, scope) ? b.conditional(isObject(value, scope), value, boxed) : boxed;
}

/** Like `asReceiver`, but shorter, for a branch that is seldom taken. */
export function asRareReceiver(operand: Operand, scope: FunctionScope): js.Expression {
  return needsTestToReceive(operand.types, scope)
    ? scope.callHelper("$box", [operand.value])
    : asReceiver(operand, scope);
}
