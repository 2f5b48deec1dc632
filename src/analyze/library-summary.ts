import { constructorOf } from "../syntax/signature.js";
import { signaturesSentBy } from "./sites.js";
import type { FunctionInfo, ModuleSymbols } from "./symbols.js";

/** What the analysis needs to know of a method in the precompiled library. */
export interface LibraryMethod {
  signature: string;
  /** By it, or by the blocks in it. */
  sends: string[];
  /** For a class that other methods construct, such as WhereSequence: its name, and their signatures. */
  neededFor?: string[];
}

/** By the name of the module. */
export type LibrarySummaries = Readonly<Record<string, readonly LibraryMethod[]>>;

function sitesWithin(fn: FunctionInfo): FunctionInfo["sites"] {
  return [...fn.sites, ...fn.children.flatMap(sitesWithin)];
}

export function summarize(symbols: ModuleSymbols): LibraryMethod[] {
  const methods = [...symbols.classes.values()].flatMap(({ name, node }) =>
    node.methods.map((method) => {
      const { signature } = method;
      const { text } = signature.kind === "initializer" ? constructorOf(signature) : signature;
      return { owner: name, text, sites: sitesWithin(symbols.functionOf(method)) };
    }),
  );
  const constructs = (sites: FunctionInfo["sites"], className: string): boolean =>
    sites.some(
      (site) =>
        site.type === "Send" &&
        site.signature.name === "new" &&
        site.receiver.type === "Name" &&
        site.receiver.name === className,
    );

  return methods.map(({ owner, text, sites }) => {
    const makers = methods.filter((method) => constructs(method.sites, owner)).map((method) => method.text);
    const sends = [...new Set(sites.flatMap(signaturesSentBy))];
    return { signature: text, sends, ...(makers.length > 0 ? { neededFor: [owner, ...makers] } : {}) };
  });
}
