// What makes a statement of the runtime needed. With no keys, it always is.
import type { AnyNode, CallExpression } from "acorn";
import { PRIVATE_NAMES } from "./private-names.js";
import { isInert, nameOf, propertyOf, subjectOf } from "./syntax.js";

/** A variable is `name`, a property or a string is `.name`, and the start of a template is `*.name`. */
export type Mention = string;

/** These change only the class that is their first argument, as does any call that starts with a prototype. */
const SETTING_UP = /^(?:include|adopt)\d*$/;
/** Starts the label of a statement that only matters once other code mentions the top-level name that follows. */
const CONDITION = "WITH_";
/** The label of one that only matters where modules are loaded or compiled apart. Nothing mentions it. */
export const UNBUNDLED = "UNBUNDLED";
export const SENDS = /^\$sends\d*$/;

/** A call such as `defineClass` also completes the classes that it is given. */
function keysOfDefinition(target: AnyNode, value: AnyNode | null | undefined): Mention[] {
  if (target.type !== "Identifier") return [];
  return [target.name, ...(value?.type === "CallExpression" ? value.arguments.map(nameOf).filter(Boolean) : [])];
}

function keysOfCall({ callee, arguments: [first, second] }: CallExpression): Mention[] {
  if (nameOf(callee) === "defineBuiltIn") return [nameOf(second)].filter(Boolean);
  if (SETTING_UP.test(nameOf(callee)) || propertyOf(first) === "prototype") return [subjectOf(first)].filter(Boolean);
  if (first?.type !== "Literal") return [];
  if (SENDS.test(nameOf(callee))) return `${first.value}`.split(" ").map((name) => `.${name}`);
  if (!/^\$module\d*$/.test(subjectOf(callee))) return [];
  // Only an import asks a module of the runtime which variables it has.
  if (propertyOf(callee) === "declare") return [".variable"];
  return propertyOf(callee) === "define" ? [`.${first.value}`] : [];
}

/** For a statement at the top of a file, or of a module that is written in Wren. */
export function keysOf(node: AnyNode): Mention[] {
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") return [nameOf(node.id)];
  if (node.type === "VariableDeclaration") {
    const keys = node.declarations.map(({ id, init }) => keysOfDefinition(id, init));
    return keys.some(({ length }) => length === 0) ? [] : keys.flat();
  }
  if (node.type !== "ExpressionStatement") return [];
  const { expression } = node;
  const stored = innerKeyOf(node);
  if (stored !== undefined) return [stored];
  if (expression.type === "AssignmentExpression") return keysOfDefinition(expression.left, expression.right);
  return expression.type === "CallExpression" ? keysOfCall(expression) : [];
}

function storedBy(node: AnyNode): string {
  if (node.type === "Property") return !node.computed && isInert(node.value) ? nameOf(node.key) : "";
  if (node.type !== "ExpressionStatement" || node.expression.type !== "AssignmentExpression") return "";
  const { operator, left, right } = node.expression;
  return operator === "=" && isInert(left) && isInert(right) ? propertyOf(left) : "";
}

/** For a statement anywhere, or an entry of an object. A private property is only worth storing if it is read. */
export function innerKeyOf(node: AnyNode): Mention | undefined {
  const label = node.type === "LabeledStatement" ? node.label.name : "";
  if (label === UNBUNDLED) return label;
  if (label.startsWith(CONDITION)) return label.slice(CONDITION.length);
  const stored = storedBy(node);
  return PRIVATE_NAMES.includes(stored) ? `.${stored}` : undefined;
}

/** The name and the text of a constant that is better written out wherever it is used. */
export function constantOf(node: AnyNode): [name: string, text: string] | undefined {
  const [first, second] = node.type === "VariableDeclaration" ? node.declarations : [];
  if (first?.init?.type !== "Literal" || second !== undefined || !/^[A-Z][A-Z_\d]+$/.test(nameOf(first.id))) return;
  const { value, raw } = first.init;
  return Number.isFinite(value) || raw === "null" ? [nameOf(first.id), `${value}`] : undefined;
}
