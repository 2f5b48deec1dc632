// Finds the functions that may suspend their fiber, since only those need a generator twin.
// It goes by signature and not by the name `Fiber`, which can be aliased.
import { MAX_PARAMETERS } from "../diagnostics/limits.js";
import { methodSignature } from "../syntax/signature.js";
import type { AnalyzedModule } from "./analyzed-module.js";
import { CallGraph, Level } from "./call-graph.js";
import { isPrimitive } from "./core-types.js";
import type { LibraryMethod } from "./library-summary.js";
import { signaturesAnsweredBy, signaturesSentBy } from "./sites.js";
import type { FunctionInfo, Site } from "./symbols.js";

/** A function of the program, or a signature, which stands for every method that has it. */
type Callee = FunctionInfo | string;

const YIELDS = ["yield()", "yield(_)"];
/** After one of these, control may not come back the way that it left. */
const TRANSFERS = ["transfer()", "transfer(_)", "transferError(_)", "suspend()"];
/** The native methods of the built-in modules that wait for the event loop. */
const WAITS = ["sleep_(_)", "passOn_()"];
/** Those that only wait when there is a scheduled fiber to run meanwhile. */
const TURNS = ["finish_(_)", "fill_()", "path(_)"];
const TRIES = ["try()", "try(_)"];
/** `call` or `try`, sent to a fiber. */
const FIBER_CALL = "<fiber call>";
const CALLS = Array.from({ length: MAX_PARAMETERS + 1 }, (_, arity) => methodSignature("call", arity).text);

export interface SuspensionInput {
  modules: readonly AnalyzedModule[];
  /** The methods of the core and of the built-in modules that the program imports. */
  library: readonly LibraryMethod[];
  builtIns: ReadonlySet<string>;
  /** The signatures of the foreign methods that are `async`. */
  asyncSignatures: readonly string[];
}

export class Suspension {
  /** Whether the program may wait for the event loop. */
  readonly waits: boolean;
  private readonly graph = new CallGraph<Callee>();
  private readonly inDeepChains: ReadonlySet<Callee> = new Set();

  constructor({ modules, library, builtIns, asyncSignatures }: SuspensionInput) {
    const hasEventLoop = builtIns.has("timer") || builtIns.has("scheduler");
    const hasMeta = builtIns.has("meta");
    this.waits = hasEventLoop || asyncSignatures.length > 0;
    const sent = signaturesSentIn(modules);
    const hasTransfers = this.waits || hasMeta || TRANSFERS.some((text) => sent.has(text));
    const mayUseFibers = [...YIELDS, ...TRIES].some((text) => sent.has(text)) || modules.some(mentionsFiber);
    if (!hasTransfers && !mayUseFibers) return;

    const doFibersEscape = hasMeta || modules.some(({ callables }) => callables.doFibersEscape);
    for (const module of modules) this.addModule(module);
    this.addLibrary(library, sent, hasTransfers);
    for (const text of [...TRIES, ...(doFibersEscape ? CALLS.slice(0, 2) : [])]) this.graph.addCall(text, FIBER_CALL);

    const sources = [
      ...YIELDS,
      ...TRANSFERS,
      ...asyncSignatures,
      ...(hasEventLoop ? WAITS : []),
      ...(builtIns.has("scheduler") ? TURNS : []),
      ...(hasMeta ? CALLS : []),
    ];
    for (const text of sources) this.graph.raise(text, Level.Suspends);
    this.graph.raise(FIBER_CALL, hasTransfers ? Level.Suspends : Level.CallsFiber);
    this.inDeepChains = this.graph.reachableFrom(modules.flatMap((module) => fiberRoots(module, doFibersEscape)));
  }

  /** A function that only calls fibers counts as staying, unless a fiber can run it. */
  levelOfFunction(fn: FunctionInfo): Level {
    const level = this.graph.levelOf(fn);
    return level === Level.CallsFiber && !this.inDeepChains.has(fn) ? Level.Stays : level;
  }

  levelOfSite(site: Site, module: AnalyzedModule): Level {
    let level = Level.Stays;
    for (const callee of calleesOf(site, module)) level = Math.max(level, this.graph.levelOf(callee));
    return level;
  }

  private addModule(module: AnalyzedModule): void {
    const { symbols, callables } = module;
    for (const fn of [symbols.root, ...symbols.functions.values()]) {
      for (const site of fn.sites) for (const callee of calleesOf(site, module)) this.graph.addCall(fn, callee);
      for (const text of signaturesReaching(fn, callables)) this.graph.addCall(text, fn);
    }
  }

  private addLibrary(library: readonly LibraryMethod[], sent: ReadonlySet<string>, hasTransfers: boolean): void {
    for (const { signature, sends, neededFor } of library) {
      if (neededFor?.some((need) => sent.has(need)) === false) continue;
      // The library's own fibers, as in `File.open`, make no deep chain.
      for (const text of sends) if (hasTransfers || !TRIES.includes(text)) this.graph.addCall(signature, text);
    }
  }
}

function mentionsFiber({ symbols, callables }: AnalyzedModule): boolean {
  return callables.doFibersEscape || (callables.fiberBodies.size > 0 && symbols.coreVariables.has("Fiber"));
}

/** With the names of the core classes that are mentioned, since a mention may lead to an instance. */
function signaturesSentIn(modules: readonly AnalyzedModule[]): Set<string> {
  const sent = new Set<string>();
  for (const { symbols } of modules) {
    for (const name of symbols.coreVariables.keys()) sent.add(name);
    for (const { sites } of [symbols.root, ...symbols.functions.values()]) {
      for (const site of sites) if ("signature" in site) sent.add(site.signature.text);
    }
  }
  return sent;
}

function signaturesReaching({ block, method }: FunctionInfo, callables: AnalyzedModule["callables"]): string[] {
  if (block !== undefined) {
    return callables.fiberBodies.has(block) || callables.confined.has(block) ? [] : CALLS.slice(block.arity);
  }
  return method === undefined ? [] : signaturesAnsweredBy(method);
}

function fiberRoots({ symbols, callables }: AnalyzedModule, doFibersEscape: boolean): FunctionInfo[] {
  return [...symbols.functions.values()].filter(
    ({ block }) => block && (callables.fiberBodies.has(block) || (doFibersEscape && !callables.confined.has(block))),
  );
}

/** Whether a site certainly runs none of the program's code. */
export function isSelfContained(site: Site, { symbols, types }: AnalyzedModule): boolean {
  switch (site.type) {
    case "For":
      return ["Range", "List", "String", "Map"].includes(types.of(site.sequence) ?? "");
    case "Interpolation":
      return site.expressions.every((part) => isPrimitive(types.of(part)));
    case "Send": {
      const coreClass = symbols.coreClassOf(site.receiver);
      if (coreClass === "Fiber") return !["yield", "suspend"].includes(site.signature.name);
      if (coreClass !== undefined) return coreClass !== "System";
      const type = types.of(site.receiver);
      return type === "Num" || type === "Bool" || (type === "String" && site.signature.name === "+");
    }
    default:
      return false;
  }
}

function calleesOf(site: Site, module: AnalyzedModule): Callee[] {
  if (site.type === "Import") {
    const target = module.importTargets.get(site);
    return target === undefined ? [] : [target.symbols.root];
  }
  if (isSelfContained(site, module)) return [];
  const known = site.type === "Send" && site.signature.name === "call" ? module.callables.of(site.receiver) : undefined;
  if (known === undefined) return signaturesSentBy(site);
  return [known.kind === "Fiber" ? FIBER_CALL : module.symbols.functionOf(known.block)];
}
