// Each fast path is a shorter way to what the ordinary send would do, and gives nothing where it does not apply.
import type * as js from "estree";
import type * as ast from "../../syntax/ast.js";
import type { FunctionScope } from "../context.js";
import { lowerArithmetic } from "./arithmetic.js";
import { lowerCoreStatic } from "./core-statics.js";
import { lowerEquality, lowerInstanceTest, lowerNot, lowerTypeTest } from "./equality.js";
import { lowerListAddition } from "./list-additions.js";
import { lowerListSubscript } from "./list-subscripts.js";
import { lowerNumberMethod, lowerStringMethod } from "./primitive-methods.js";

type FastPath = (node: ast.Send, scope: FunctionScope) => js.Expression | undefined;

const PATHS: FastPath[] = [
  lowerArithmetic,
  lowerEquality,
  lowerNot,
  lowerTypeTest,
  lowerInstanceTest,
  lowerListSubscript,
  lowerListAddition,
  lowerCoreStatic,
  lowerNumberMethod,
  lowerStringMethod,
];

export function lowerFastSend(node: ast.Send, scope: FunctionScope): js.Expression | undefined {
  for (const path of PATHS) {
    const lowered = path(node, scope);
    if (lowered !== undefined) return lowered;
  }
  return undefined;
}
