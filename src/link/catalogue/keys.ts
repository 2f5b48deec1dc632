// What a statement of the runtime provides. One that fits no rule here provides nothing, and so is never left out.
import type { AnyNode, CallExpression } from "acorn";
import { type Mention, SWITCHES } from "../parts.js";
import { nameOf, propertyOf, subjectOf } from "./syntax.js";

/** These change only the class that is their first argument, as does any call that starts with a prototype. */
const SETTING_UP = ["include", "adopt"];
/** esbuild may have numbered it. */
export const SENDS = /^\$sends\d*$/;

/** A call such as `defineClass` also completes the classes that it is given. */
function keysOfDefinition(target: AnyNode, value: AnyNode | null | undefined): Mention[] {
  if (target.type !== "Identifier") return [];
  return [target.name, ...(value?.type === "CallExpression" ? value.arguments.map(nameOf).filter(Boolean) : [])];
}

function keysOfCall({ callee, arguments: [first, second] }: CallExpression, isCore: boolean): Mention[] {
  if (nameOf(callee) === "defineBuiltIn") return [nameOf(second)].filter(Boolean);
  if (SETTING_UP.includes(nameOf(callee)) || propertyOf(first) === "prototype")
    return [subjectOf(first)].filter(Boolean);
  if (first?.type !== "Literal") return [];
  if (SENDS.test(nameOf(callee))) return `${first.value}`.split(" ").map((name) => `.${name}`);
  if (!/^\$module\d*$/.test(subjectOf(callee))) return [];
  // Only an import asks a module of the runtime which variables it has, and none imports the core.
  if (propertyOf(callee) === "declare") return [isCore ? SWITCHES.unlinked : ".variable"];
  return propertyOf(callee) === "define" ? [`.${first.value}`, SWITCHES.importing] : [];
}

/** For a statement at the top of a file, or of a module that is written in Wren. */
export function keysOf(node: AnyNode, isCore = false): Mention[] {
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") return [nameOf(node.id)];
  if (node.type === "VariableDeclaration") {
    const keys = node.declarations.map(({ id, init }) => keysOfDefinition(id, init));
    return keys.some(({ length }) => length === 0) ? [] : keys.flat();
  }
  if (node.type !== "ExpressionStatement") return [];
  const { expression } = node;
  if (expression.type === "AssignmentExpression") return keysOfDefinition(expression.left, expression.right);
  return expression.type === "CallExpression" ? keysOfCall(expression, isCore) : [];
}
