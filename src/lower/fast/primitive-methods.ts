// Methods of Num and String. A box that is made at the site, in a branch of its own, is one that V8 can remove.
// Sound because the box is the same one that the ordinary send would make, and these methods are native.
import type * as js from "estree";
import { MATH_FUNCTIONS, SHARED_STRING_BRANCHES, STRING_BRANCHES } from "../../../runtime/generated/signature-lists.js";
import { NATIVE_CLASSES } from "../../analyze/native-methods.js";
import { NUM, OBJECT, STRING } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { lowerExpression } from "../expressions.js";
import { asReceiver, operandsOf } from "../operands.js";
import type { FunctionScope } from "../scope.js";
import { guardSend } from "../sends.js";

const NUM_RESULTS = NATIVE_CLASSES.find(({ receivers }) => receivers === NUM)?.results ?? [];
/** The operators have fast paths of their own. */
const NUMBER_METHODS = new Set(["toString", ...NUM_RESULTS.flatMap(([, texts]) => texts.match(/[a-z]\S*/g) ?? [])]);
const STRING_METHODS = new Set(STRING_BRANCHES);
/** These are only worth a branch where the receiver can be no object. */
const SHARED_METHODS = new Set(SHARED_STRING_BRANCHES);

function callMath({ signature }: ast.Send, value: js.Expression): js.Expression {
  return b.call(b.member(b.id("Math"), MATH_FUNCTIONS[signature.name] as string), [value]);
}

export function lowerPrimitiveMethod(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const { text } = node.signature;
  const types = scope.typesOf(node.receiver);
  const isStringMethod = STRING_METHODS.has(text) || (!(types & OBJECT) && SHARED_METHODS.has(text));
  const type = types & (NUMBER_METHODS.has(text) ? NUM : isStringMethod ? STRING : 0);
  if (type === 0) return undefined;
  if (types === type)
    return Object.hasOwn(MATH_FUNCTIONS, text) ? callMath(node, lowerExpression(node.receiver, scope)) : undefined;
  if (scope.isCompact && !Object.hasOwn(MATH_FUNCTIONS, text)) return undefined;

  const operands = operandsOf(node, scope);
  const [value = b.UNDEFINED, ...args] = operands.map((operand) => operand.value);
  const origin = scope.origin(node, node.selector);
  const onPrimitive = Object.hasOwn(MATH_FUNCTIONS, text)
    ? callMath(node, value)
    : b.call(b.member(asReceiver({ value, types: type }, scope), scope.module.selector(node.signature), origin), args);
  const test = b.hasType(value, type === NUM ? "number" : "string");
  const isSlowWayCommon = text === "count" || scope.input.isOverloaded(text);
  return guardSend(node, operands, test, onPrimitive, scope, isSlowWayCommon);
}
