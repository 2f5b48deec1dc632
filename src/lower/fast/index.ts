// Each fast path is a shorter way to what the ordinary send would do, and gives nothing where it does not apply.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import type { FunctionScope } from "../scope.js";
import { ARITHMETIC_SIGNATURES, lowerArithmetic } from "./arithmetic.js";
import { lowerCoreStatic } from "./core-statics.js";
import { lowerEquality, lowerNot } from "./equality.js";
import { lowerListAddition, lowerListCount, lowerListRemoval } from "./list-methods.js";
import { lowerListSubscript } from "./list-subscripts.js";
import type { Optimization } from "./optimizations.js";
import { lowerSquare } from "./squares.js";
import { lowerTypeTest } from "./type-tests.js";
import { lowerWholeQuotient } from "./whole-quotients.js";

type FastPath = (node: ast.Send, scope: FunctionScope) => js.Expression | undefined;

const FAST_PATHS: [Optimization, FastPath, signatures: readonly string[]][] = [
  ["arithmetic", lowerArithmetic, ARITHMETIC_SIGNATURES],
  ["arithmetic", lowerSquare, ["pow(_)"]],
  ["equality", lowerEquality, ["==(_)", "!=(_)"]],
  ["equality", lowerNot, ["!"]],
  ["type-tests", lowerTypeTest, ["is(_)"]],
  ["list-subscripts", lowerListSubscript, ["[_]", "[_]=(_)"]],
  ["list-methods", lowerListAddition, ["add(_)"]],
  ["list-methods", lowerListRemoval, ["removeAt(_)"]],
  ["list-methods", lowerListCount, ["count"]],
  ["whole-quotients", lowerWholeQuotient, ["floor"]],
  ["core-statics", lowerCoreStatic, ["new(_)", "filled(_,_)", "abort(_)"]],
];
const BY_SIGNATURE = new Map(FAST_PATHS.flatMap((path) => path[2].map((text) => [text, path])));

export function lowerFastSend(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  const path = BY_SIGNATURE.get(node.signature.text);
  return path && scope.input.uses(path[0]) ? path[1](node, scope) : undefined;
}
