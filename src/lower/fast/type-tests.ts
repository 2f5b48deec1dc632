// `is`, as `typeof` or `instanceof`.
// Sound because Wren's classes inherit as their JavaScript classes do, and an object that may override it is asked.
import type * as js from "estree";
import { CLASS } from "../../analyze/value-types.js";
import type * as ast from "../../syntax/ast.js";
import * as b from "../builders.js";
import { lowerInOrder, operandsOf } from "../operands.js";
import type { FunctionScope } from "../scope.js";
import { guardSend } from "../sends.js";

const PRIMITIVE_TYPES: Readonly<Record<string, "number" | "string" | "boolean">> = {
  Num: "number",
  String: "string",
  Bool: "boolean",
};
const ORDINARY_CORE_CLASSES = ["List", "Map", "Range", "Fn", "Fiber"];

type Test = (value: js.Expression, type: js.Expression) => js.Expression;

/** The test for a right side that is certainly a class. */
function testFor(right: ast.Expression, scope: FunctionScope): Test | undefined {
  const coreClass = scope.symbols.coreClassOf(right) ?? "";
  if (Object.hasOwn(PRIMITIVE_TYPES, coreClass))
    return (value) => b.hasType(value, PRIMITIVE_TYPES[coreClass] ?? "number");
  if (coreClass === "Null") return (value) => b.binary(value, "===", b.UNDEFINED);
  if (scope.typesOf(right) !== CLASS && !ORDINARY_CORE_CLASSES.includes(coreClass)) return undefined;
  return (value, type) => b.binary(value, "instanceof", b.member(type, "Instance"));
}

export function lowerTypeTest(node: ast.Send, scope: FunctionScope): js.Expression {
  const right = node.arguments[0] as ast.Expression;
  const test = testFor(right, scope);
  const mayBeOverridden = scope.facts.mayReachProgram(node);
  if (test !== undefined && !mayBeOverridden) {
    return test(...(lowerInOrder([node.receiver, right], scope) as [js.Expression, js.Expression]));
  }

  const operands = operandsOf(node, scope);
  const [{ value }, { value: type } = operands[0]] = operands;
  const guards = mayBeOverridden ? [b.not(b.member(scope.helper("$overridden"), "is"))] : [];
  if (test !== undefined) return guardSend(node, operands, b.and(...guards), test(value, type), scope, false);
  const instances = scope.hold(b.optionalMember(type, "OrdinaryInstance"), "class");
  const guard = b.and(...guards, b.binary(instances, "!==", b.UNDEFINED));
  return guardSend(node, operands, guard, b.binary(value, "instanceof", instances), scope, false);
}
