import type * as js from "estree";
import { Handling } from "../analyze/pauses.js";
import { isOnly, PRIMITIVE, STRING } from "../analyze/value-types.js";
import type * as ast from "../syntax/ast.js";
import * as b from "./builders.js";
import { lowerList } from "./literals.js";
import { lowerInOrder } from "./operands.js";
import { completeCall } from "./pausing/sites.js";
import type { FunctionScope } from "./scope.js";

/** Past this many parts, a sum of strings would nest too deeply. */
const MAX_CONCATENATED = 32;
/** A wider sum is made in steps. */
const MAX_WIDTH = 100;

function joinAtRunTime(node: ast.Interpolation, mayPause: boolean, scope: FunctionScope): js.Expression {
  const { start, end } = node;
  const parts = node.strings.flatMap((value, index): ast.Expression[] => [
    { type: "Literal", value, start, end },
    ...node.expressions.slice(index, index + 1),
  ]);
  const origin = scope.origin(node);
  const call = scope.callHelper("$showAll", [lowerList(parts, scope)], origin);
  const handling = mayPause ? Handling.Pause : Handling.Finish;
  return completeCall({ call, handling, origin, word: "text", destination: undefined }, scope);
}

/** Wren evaluates every expression first, and only then asks each for its `toString`. */
export function lowerInterpolation(node: ast.Interpolation, scope: FunctionScope): js.Expression {
  const { strings, expressions } = node;
  const mayPause = scope.facts.handlingOf(node) === Handling.Pause;
  if (expressions.length > MAX_CONCATENATED) return joinAtRunTime(node, mayPause, scope);

  // Only the `toString` of an object can run code, which a later expression could then notice.
  const isPrimitive = (part: ast.Expression): boolean => isOnly(scope.typesOf(part), PRIMITIVE);
  const isReadLate = expressions.length > 1 && (mayPause || !expressions.slice(0, -1).every(isPrimitive));
  const origin = scope.origin(node);
  const texts = lowerInOrder(expressions, scope, 0, isReadLate).map((value, index) => {
    const part = expressions[index] as ast.Expression;
    if (scope.typesOf(part) === STRING) return value;
    if (!mayPause || isPrimitive(part)) return scope.callHelper("$show", [value], origin);
    const call = scope.callHelper("$showOrPause", [value], origin);
    return completeCall({ call, handling: Handling.Pause, origin, word: "text", destination: undefined }, scope);
  });

  return strings
    .flatMap((text, index) => [...(text === "" ? [] : [b.literal(text)]), ...texts.slice(index, index + 1)])
    .reduce((left, right) => {
      const sum = b.binary(left, "+", right);
      return scope.isTooWide(sum, MAX_WIDTH) && left.type !== "Identifier"
        ? b.binary(scope.hold(left, "text"), "+", right)
        : sum;
    });
}
