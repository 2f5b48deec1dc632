import { hasLabel, positional, type Signature, signature } from "../syntax/signature.js";

export function isPlain({ kind, indexes, parameters }: Signature): boolean {
  if (hasLabel(indexes) || hasLabel(parameters) || kind === "subscript call") return false;
  if (kind.startsWith("subscript") && indexes.length === 0) return false;
  return !kind.endsWith("setter") || parameters.length === 1;
}

/**
 * What Wren 0.4 calls a signature. It depends on nothing else, so libraries that are built apart agree.
 * Users write these names, so the rule, which is in docs/plain-wren.md, cannot change.
 */
export function plainSignature(written: Signature): Signature {
  if (isPlain(written)) return written;
  const { kind, name, indexes, parameters } = written;
  const words = [
    kind.startsWith("subscript") ? `at${indexes.length}` : name,
    ...indexes,
    kind.endsWith("setter") ? "set" : kind === "subscript call" ? "call" : "",
    ...parameters,
  ];
  const values = positional(indexes.length + parameters.length);
  return signature(kind === "initializer" ? kind : "method", words.filter(Boolean).join("_"), values);
}
