import { decodeText } from "../../runtime/core/utf8.js";
import type { FunctionInfo } from "../analyze/symbols.js";
import type { Span } from "../diagnostics/source-text.js";
import type { Send, SuperSend } from "../syntax/ast.js";
import type { KnownModule } from "./known-program.js";

/** A send, and where it stands. */
export interface Site<Node extends Send | SuperSend = Send | SuperSend> {
  node: Node;
  fn: FunctionInfo;
  module: KnownModule;
}

export function functionsOf({ symbols }: KnownModule): FunctionInfo[] {
  return symbols ? [symbols.root, ...symbols.functions.values()] : [];
}

export function sitesOf(module: KnownModule): Site[] {
  const sites: Site[] = [];
  for (const fn of functionsOf(module)) {
    for (const node of fn.sites)
      if (node.type === "Send" || node.type === "SuperSend") sites.push({ node, fn, module });
  }
  return sites;
}

export function isSend(site: Site | undefined): site is Site<Send> {
  return site?.node.type === "Send";
}

export function codeOf({ source }: KnownModule, { start, end }: Span): string {
  return decodeText(source.bytes.slice(start, end));
}

/** The method's name or the operator. Desugaring makes sends that have neither, and a `super` has its keyword. */
export function selectorOf({ node, module }: Site): Span {
  const start = node.selector;
  const word = node.type === "SuperSend" ? "super" : node.signature.name || "[";
  return { start, end: module.source.bytes.startsWith(word, start) ? start + word.length : node.end };
}
