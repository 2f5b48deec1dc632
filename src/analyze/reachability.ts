// Finds the methods that a program can call, so that `run` need not compile the rest of its libraries.
// Sound in a program that nothing outside can call into: a method only runs if some code that runs sends its signature.
import type { LibraryMethod } from "./library-summary.js";
import { signaturesAnsweredBy, signaturesSentBy } from "./sites.js";
import type { FunctionInfo, ModuleSymbols } from "./symbols.js";

/** What the parts of the runtime that are written in TypeScript send. */
const SENT_BY_RUNTIME = ["toString", "is(_)", "isInteger", "<(_)"];

export function findReachable(modules: readonly ModuleSymbols[], library: readonly LibraryMethod[]): Set<FunctionInfo> {
  const reached = new Set(modules.map(({ root }) => root));
  const waiting = new Map<string, Set<FunctionInfo>>();
  for (const { functions } of modules) {
    for (const fn of functions.values()) {
      const texts = fn.method === undefined || fn.block ? [] : signaturesAnsweredBy(fn.method);
      for (const text of texts) waiting.set(text, (waiting.get(text) ?? new Set<FunctionInfo>()).add(fn));
    }
  }
  const send = (text: string): void => {
    for (const fn of waiting.get(text) ?? []) reached.add(fn);
    waiting.delete(text);
  };

  for (const text of [...SENT_BY_RUNTIME, ...library.flatMap(({ sends }) => sends)]) send(text);
  for (const { sites, children } of reached) {
    for (const site of sites) for (const text of signaturesSentBy(site)) send(text);
    for (const child of children) if (child.block) reached.add(child);
  }
  return reached;
}
