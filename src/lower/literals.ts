import type * as js from "estree";
import { isPrimitive } from "../analyze/core-types.js";
import type * as ast from "../syntax/ast.js";
import { methodSignature } from "../syntax/signature.js";
import * as b from "./builders.js";
import type { FunctionScope } from "./context.js";
import { dispatch, maySuspend } from "./dispatch.js";
import { lowerExpression } from "./expressions.js";
import { type Operand, withOperands } from "./operands.js";

/** Past this many parts, a sum of strings would nest too deeply. */
const MAX_CONCATENATED = 32;
const JOIN = methodSignature("join", 0);

export function lowerValue(value: ast.Literal["value"] | undefined): js.Expression {
  return value === null || value === undefined ? b.UNDEFINED : b.literal(value);
}

export function lowerList(elements: ast.Expression[], scope: FunctionScope): js.Expression {
  return b.construct(scope.helper("$List"), [b.array(elements.map((element) => lowerExpression(element, scope)))]);
}

/** A key is checked before the next entry is evaluated, which only shows if a key can be invalid. */
export function lowerMap(node: ast.MapLiteral, scope: FunctionScope): js.Expression {
  const lowerEntry = ({ key, value }: ast.MapLiteral["entries"][number]): js.Expression[] => [
    lowerExpression(key, scope),
    lowerExpression(value, scope),
  ];
  if (node.entries.every(({ key }) => key.type === "Literal")) {
    return scope.callHelper("$map", [b.array(node.entries.flatMap(lowerEntry))]);
  }
  return scope.withTemporaries(() => {
    const map = scope.temporary();
    const additions = node.entries.map((entry) =>
      b.call(b.member(map, "addCore__2", scope.origin(entry.value)), lowerEntry(entry)),
    );
    return b.after([b.assign(map, scope.callHelper("$map", [b.array([])])), ...additions], map);
  });
}

function joinAtRunTime(node: ast.Interpolation, scope: FunctionScope): js.Expression {
  const { start, end } = node;
  const parts = node.strings.flatMap((value, index): ast.Expression[] => [
    { type: "Literal", value, start, end },
    ...node.expressions.slice(index, index + 1),
  ]);
  const list = lowerList(parts, scope);
  return scope.withTemporaries(() => {
    const holder = scope.temporary();
    const join = { site: node, name: scope.selector(JOIN), origin: scope.origin(node), holder, args: [] };
    return b.after([b.assign(holder, list)], dispatch(join, scope));
  });
}

/** Wren evaluates every expression first, and only then asks each for its `toString`. */
export function lowerInterpolation(node: ast.Interpolation, scope: FunctionScope): js.Expression {
  const { strings, expressions } = node;
  if (maySuspend(node, scope) || expressions.length > MAX_CONCATENATED) return joinAtRunTime(node, scope);

  const concatenate = (operands: readonly Operand[]): js.Expression =>
    strings
      .flatMap((text, index) => {
        const operand = operands[index];
        const shown = operand?.type === "String" ? operand.value : operand && show(operand.value);
        return [...(text === "" ? [] : [b.literal(text)]), ...(shown ? [shown] : [])];
      })
      .reduce((left, right) => b.binary(left, "+", right));
  const show = (value: js.Expression): js.Expression => scope.callHelper("$show", [value], scope.origin(node));

  // Only the `toString` of an object can run code, which a later expression could then notice.
  if (expressions.slice(0, -1).every((part) => isPrimitive(scope.typeOf(part)))) {
    return concatenate(expressions.map((part) => ({ value: lowerExpression(part, scope), type: scope.typeOf(part) })));
  }
  return withOperands(expressions, scope, concatenate, true);
}
