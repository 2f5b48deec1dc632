import { INFIX_WORDS, PREFIX_WORDS } from "../../runtime/core/signatures.js";
import { isOperator, type Labels, type Signature } from "./signature.js";

/** `_2` for two positional parameters. With any label, each parameter adds `$` and its label. */
function suffixOf(labels: Labels): string {
  return labels.some(Boolean) ? labels.map((label) => `$${label}`).join("") : `_${labels.length}`;
}

/** No label starts with a digit, so `$0` can end a list of them. */
function subscriptName(indexes: Labels, role: string, parameters: Labels): string {
  return `$index${suffixOf(indexes)}${indexes.some(Boolean) ? "$0" : ""}_${role}${suffixOf(parameters)}`;
}

function operatorName({ kind, name, parameters }: Signature): string {
  const infix = INFIX_WORDS[name];
  const prefix = PREFIX_WORDS[name];
  if (kind === "getter" && prefix !== undefined) return `$${prefix}`;
  if (kind === "method" && infix !== undefined && suffixOf(parameters) === "_1") return `$${infix}`;
  // No class can define these. They come from a bare `super` in an operator or a subscript.
  return `$op_${infix ?? prefix ?? ""}${kind === "getter" ? "" : suffixOf(parameters)}`;
}

/** The JavaScript name of a method. It is one-to-one: `signatureOf` in the runtime is its inverse. */
export function mangle(signature: Signature): string {
  const { kind, name, parameters, indexes } = signature;
  switch (kind) {
    case "getter":
    case "method":
      if (name === "" || isOperator(signature)) return operatorName(signature);
      return kind === "getter" ? `$get_${name}` : name + suffixOf(parameters);
    case "setter":
      return `$set_${name}${suffixOf(parameters)}`;
    case "initializer":
      return `$init_${name}${suffixOf(parameters)}`;
    case "subscript":
      return `$index${suffixOf(indexes)}`;
    case "subscript setter":
      return subscriptName(indexes, "set", parameters);
    case "subscript call":
      return subscriptName(indexes, "call", parameters);
  }
}
