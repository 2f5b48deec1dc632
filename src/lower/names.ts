// Wren names cannot hold a `$`, so every name that has one is free for the compiler's use.
import { INFIX_WORDS, PREFIX_WORDS } from "../../runtime/core/signatures.js";
import type { ModuleSymbols, Variable } from "../analyze/symbols.js";
import type { Expression } from "../syntax/ast.js";

/** JavaScript's reserved words, and the globals that compiled code uses. */
export const RESERVED: ReadonlySet<string> = new Set(
  `arguments await case catch const debugger default delete do enum eval export extends finally function implements
  instanceof interface let new package private protected public switch throw try typeof void with yield
  undefined Array Math Number`.split(/\s+/),
);

/** A JavaScript variable is in scope before its declaration, so one that hides another needs its own name. */
export function variableName(variable: Variable, symbols: ModuleSymbols): string {
  const { name, kind, ownerClass } = variable;
  if (ownerClass !== undefined) return `${name}$${variableName(ownerClass.variable, symbols)}`;
  if (kind === "core") return variable.isReassigned ? `${name}$own` : name;
  const hidesModuleVariable =
    kind === "local" && (symbols.moduleVariables.has(name) || symbols.coreVariables.has(name));
  const depth = variable.shadowDepth + (hidesModuleVariable ? 1 : 0);
  if (depth > 0) return `${name}$${depth}`;
  return RESERVED.has(name) ? `${name}$` : name;
}

const RESULT_WORDS: Readonly<Record<string, string>> = {
  add: "sum",
  sub: "difference",
  mul: "product",
  div: "quotient",
  mod: "remainder",
  through: "range",
  until: "range",
};

function nameIn(node: Expression): string {
  if (node.type === "Field" || node.type === "StaticField" || node.type === "Name") return node.name;
  if (node.type !== "Send" && node.type !== "SuperSend") return node.type === "Logical" ? "test" : "value";
  const { name, kind } = node.signature;
  if (name === "") return "element";
  const words = kind === "getter" ? PREFIX_WORDS : INFIX_WORDS;
  const word = Object.hasOwn(words, name) ? (words[name] as string) : undefined;
  return word === undefined ? name : (RESULT_WORDS[word] ?? word);
}

/** What to call a temporary that holds an expression's value. It starts in lowercase, and ends in no digit. */
export function wordFor(node: Expression): string {
  let word = "value";
  UNLINKED: word = /[a-z](\w*[a-z])?/i.exec(nameIn(node))?.[0] ?? word;
  return word.charAt(0).toLowerCase() + word.slice(1);
}

/** The last part of a module's name, as an identifier. */
export function moduleStem(moduleName: string): string {
  const stem = moduleName
    .slice(Math.max(moduleName.lastIndexOf("/"), moduleName.lastIndexOf("\\")) + 1)
    .replace(/\W/g, "_");
  return /^[a-z]/i.test(stem) ? stem : `module${stem}`;
}

/** FNV-1a, as letters and digits. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Whether a variable is the compiler's own, such as `$sum3` or `item$cursor`. */
export function isTemporary(name: string): boolean {
  return /^\$[a-z]\w*\d$|\$(?:cursor|index|items|counter|end|step)$/.test(name);
}
