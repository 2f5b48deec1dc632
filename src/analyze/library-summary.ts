import type * as ast from "../syntax/ast.js";
import { constructorOf } from "../syntax/signature.js";
import type { Facts } from "./facts.js";
import { type LibraryMethod, SEQUENCES } from "./library-index.js";
import { signaturesSentBy } from "./sites.js";
import type { ClassInfo, FunctionInfo, ModuleSymbols, Site } from "./symbols.js";
import { ANY, CLASS, INSTANCE, LIBRARY, LIST, MAP, NUM, type Types } from "./value-types.js";

/** The runtime copies the methods of these classes to List and Map. */
export const CALLBACK_RECEIVERS: Readonly<Record<string, Types>> = { ListCallbacks: LIST, MapCallbacks: MAP };

function sitesWithin(fn: FunctionInfo): Site[] {
  return [...fn.sites, ...fn.children.flatMap(sitesWithin)];
}

/** The library's own classes are not the program's, but the program may inherit from them. */
function asSeenFromOutside(types: Types): Types {
  if (types & INSTANCE) return ANY;
  return types & CLASS ? (types & ~CLASS) | LIBRARY : types;
}

function receiversOf(site: Site, facts: Facts): Types {
  if (site.type === "Send") return asSeenFromOutside(facts.typesOf(site.receiver));
  return site.type === "For" ? asSeenFromOutside(facts.typesOf(site.sequence)) : ANY;
}

/** The number of the parameter, if there is one, that a method only ever calls. */
function calledParameter(fn: FunctionInfo, { parameters }: ast.Method, symbols: ModuleSymbols): number {
  const called = fn.sites.flatMap((site): object[] =>
    site.type === "Send" && site.signature.name === "call" ? [site.receiver] : [],
  );
  return parameters.findIndex((parameter) => {
    const variable = symbols.variableOf(parameter);
    const mentions = [...symbols.variables].filter(([node, meant]) => meant === variable && node !== parameter);
    return mentions.length > 0 && mentions.every(([node]) => called.includes(node));
  });
}

function sendsOf(fn: FunctionInfo, node: ast.Method, symbols: ModuleSymbols, facts: Facts): LibraryMethod["sends"] {
  const index = calledParameter(fn, node, symbols);
  const called = index < 0 ? undefined : symbols.variableOf(node.parameters[index] as ast.Parameter);
  const sends = new Map<string, LibraryMethod["sends"][number]>();
  for (const site of sitesWithin(fn)) {
    const receiver = site.type === "Send" ? site.receiver : site.type === "For" ? site.sequence : undefined;
    const isToThis = receiver?.type === "This" && !node.isStatic && node.signature.kind !== "initializer";
    const isToCalled = receiver?.type === "Name" && symbols.variableOf(receiver) === called;
    const to: ["this" | number] | [] = isToThis ? ["this"] : isToCalled ? [index] : [];
    for (const text of signaturesSentBy(site)) {
      const receivers = (sends.get(`${text} ${to}`)?.[1] ?? 0) | receiversOf(site, facts);
      sends.set(`${text} ${to}`, [text, receivers, ...to]);
    }
  }
  return [...sends.values()];
}

function constructs(site: Site, { name }: ClassInfo): boolean {
  if (site.type !== "Send" || site.signature.name !== "new") return false;
  return site.receiver.type === "Name" && site.receiver.name === name;
}

export function summarize(symbols: ModuleSymbols, facts: Facts): LibraryMethod[] {
  const methods = [...symbols.classes.values()].flatMap((owner) =>
    owner.node.methods.map((node) => ({ owner, node, fn: symbols.functionOf(node) })),
  );
  return methods.flatMap(({ owner, node, fn }) => {
    const makers = methods.filter((method) => sitesWithin(method.fn).some((site) => constructs(site, owner)));
    const isInitializer = node.signature.kind === "initializer";
    const isOnInstances = !node.isStatic && !isInitializer;
    const ofInstances = owner.name === "Sequence" ? SEQUENCES : (CALLBACK_RECEIVERS[owner.name] ?? LIBRARY);
    const result = facts.resultOf(fn);
    const method: LibraryMethod = {
      signature: node.signature.text,
      receivers: isOnInstances ? ofInstances : LIBRARY,
      result: node.returnType?.name === "Num" ? NUM : result === INSTANCE && !isInitializer ? LIBRARY : result,
      mayPause: facts.mayPause(fn),
      sends: sendsOf(fn, node, symbols, facts),
      ...(makers.length > 0 && { neededFor: [owner.name, ...makers.map((maker) => maker.node.signature.text)] }),
    };
    if (!isInitializer) return [{ ...method, result: asSeenFromOutside(method.result) }];
    return [
      { ...method, result: ANY },
      { ...method, signature: constructorOf(node.signature).text, result: LIBRARY },
    ];
  });
}
