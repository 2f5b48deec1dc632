// Each fast path is a shorter way to what the ordinary send would do, and gives nothing where it does not apply.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import type { FunctionScope } from "../scope.js";
import { ARITHMETIC_SIGNATURES, lowerArithmetic } from "./arithmetic.js";
import { lowerCoreStatic } from "./core-statics.js";
import { lowerEquality, lowerNot } from "./equality.js";
import { lowerListAddition, lowerListCount } from "./list-methods.js";
import { lowerListSubscript } from "./list-subscripts.js";
import { lowerPrimitiveMethod } from "./primitive-methods.js";
import { lowerTypeTest } from "./type-tests.js";
import { lowerWholeQuotient } from "./whole-quotients.js";

type FastPath = (node: ast.Send, scope: FunctionScope) => js.Expression | undefined;

const BY_SIGNATURE = new Map<string, FastPath>([
  ...ARITHMETIC_SIGNATURES.map((text) => [text, lowerArithmetic] as const),
  ["==(_)", lowerEquality],
  ["!=(_)", lowerEquality],
  ["!", lowerNot],
  ["is(_)", lowerTypeTest],
  ["[_]", lowerListSubscript],
  ["[_]=(_)", lowerListSubscript],
  ["add(_)", lowerListAddition],
  ["count", lowerListCount],
  ["floor", lowerWholeQuotient],
  ["new(_)", lowerCoreStatic],
  ["filled(_,_)", lowerCoreStatic],
  ["abort(_)", lowerCoreStatic],
]);

export function lowerFastSend(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  return BY_SIGNATURE.get(node.signature.text)?.(node, scope) ?? lowerPrimitiveMethod(node, scope);
}
