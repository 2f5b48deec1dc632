import type { WrenFn } from "../../../runtime/core/fn.js";
import { encodeText } from "../../../runtime/core/utf8.js";
import { awaitWren } from "../../../runtime/interop/call-wren.js";
import { toJs } from "../../../runtime/interop/convert.js";
import { type Limit, LimitAbort } from "../../../runtime/limits/stop.js";
import { toHostError, WrenError } from "../../../runtime/program/wren-error.js";
import type { Failure } from "../../../runtime/trace/failure.js";
import { formatFrame, locateFrames } from "../../../runtime/trace/frames.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { languageOptionsOf } from "../../program/options.js";
import type { ModuleSource } from "../../program/unit.js";
import { fetchAdvisor } from "../advice/fetched.js";
import { hasAdvisor } from "../advice/supply.js";
import { WrenCompileError } from "../compile-error.js";
import { Explainer } from "../explain.js";
import { LiveModule } from "../live-module.js";
import { hostFor } from "../output.js";
import { HostSources, type Source } from "../sources.js";
import { checkClosedImports, closeModules } from "./closed-modules.js";
import { applyLimits, checksFor, readLimits } from "./limits.js";
import type { VmOptions } from "./options.js";
import { VmRealm } from "./vm-realm.js";

// biome-ignore lint/suspicious/noExplicitAny: its type is the Wren program's business
type Converted = any;

/** As the command line reports it. */
function formatError(error: unknown): string {
  const lines =
    error instanceof WrenError ? [error.message, error.hint ?? [], error.wrenStack.map(formatFrame)] : [`${error}`];
  return `${lines.flat().join("\n")}\n`;
}

/** An abort that has come back through JavaScript has the first one as its cause. */
function limitOf({ cause }: WrenError, { abort }: Failure): Limit | undefined {
  if (abort instanceof LimitAbort) return abort.limit;
  return cause instanceof WrenError ? cause.limit : undefined;
}

/** A Wren program that stays alive between the calls of its host. */
export class Vm {
  readonly #options: VmOptions;
  readonly #sources: HostSources;
  readonly #realm: VmRealm;
  readonly #main: LiveModule;
  readonly #explainer = new Explainer();
  #loading = Promise.resolve();
  readonly #onAbort = (): void => this.#end(this.#options.signal?.reason);

  constructor(options: VmOptions) {
    const limits = readLimits(options.limits);
    const sources = new HostSources(options, options.foreign);
    const realm = new VmRealm(hostFor(options, sources.mainName), (thrown) => this.#reportLate(thrown));
    this.#options = options;
    this.#sources = sources;
    this.#realm = realm;
    this.#main = new LiveModule(sources.mainName, realm, sources.read, {
      ...languageOptionsOf(options),
      ...checksFor(limits),
      foreignCodeOf: sources.foreignCodeOf,
      reportErrors: (unit, graph) => {
        this.#explainer.noteBrokenImport(unit, graph);
        return "";
      },
    });
    applyLimits(realm, limits);
    closeModules(realm, sources.read, options);
    realm.explain = (error, failure) => this.#explain(error, failure);
    if (options.signal?.aborted) this.#onAbort();
    else options.signal?.addEventListener("abort", this.#onAbort);
  }

  /** Runs statements in the main module. It resolves when none of the fibers that they started is waiting. */
  run(source: Source): Promise<void> {
    return this.#perform(source, false, (fn) => this.#realm.startTask(() => fn.call_0()));
  }

  /** Gives the value of an expression in the main module. */
  evaluate(expression: Source): Promise<Converted> {
    return this.#perform(expression, true, (fn) => awaitWren(this.#realm, fn, "call_0", []));
  }

  /** A top-level variable as it is now, of the main module or of one that has been imported. */
  get(variable: string, module: string = this.#main.module.name): Converted {
    const realm = this.#realm;
    realm.throwIfDisposed();
    for (const loaded of realm.modules.values()) {
      if (loaded.name !== module) continue;
      if (loaded.names.has(variable)) return toJs(loaded.read(variable), realm);
      throw new ReferenceError(`Could not find a variable named '${variable}' in module '${module}'.`);
    }
    throw new ReferenceError(`No module named '${module}' has been imported.`);
  }

  /** The errors and warnings of statements for `run`, and of all that they import. Nothing is run. */
  async check(source: Source): Promise<Diagnostic[]> {
    const { checkProgram, warningsOf } = await fetchAdvisor();
    this.#realm.throwIfDisposed();
    const graph = this.#main.graphOf(this.#main.inputOf(this.#sources.main(source)));
    return [...checkProgram(graph, "node"), ...checkClosedImports(graph, this.#options), ...warningsOf(graph)];
  }

  /** Cancels its timers and waits, and rejects what is pending. Any later use throws. */
  dispose(): void {
    this.#end(new DOMException("The VM has been disposed of.", "AbortError"));
  }

  #end(reason: unknown): void {
    this.#options.signal?.removeEventListener("abort", this.#onAbort);
    this.#realm.dispose(reason);
  }

  async #perform<Outcome>(
    source: Source,
    isExpression: boolean,
    start: (fn: WrenFn) => Promise<Outcome>,
  ): Promise<Outcome> {
    const main = this.#main;
    const found = this.#sources.main(source);
    // V8 throws twice as fast in a microtask, where it prepares no report for a debugger.
    await (this.#options.host && this.#loadHostCode(found));
    this.#realm.throwIfDisposed();
    const input = main.inputOf(found);
    const { fn, diagnostics } = main.compile(input, isExpression);
    if (fn === undefined) {
      const advisor = await fetchAdvisor().catch(() => undefined);
      const advised = advisor?.adviseOnErrors(diagnostics, input.source, advisor.knownProgramOf(main.graphOf(input)));
      throw new WrenCompileError(advised ?? diagnostics);
    }
    try {
      return await start(fn);
    } catch (thrown) {
      throw await this.#withAdvice(thrown);
    }
  }

  /** Each waits for the one before, so that runs start in order. */
  #loadHostCode(found: ModuleSource): Promise<void> {
    const load = (): Promise<void> => this.#sources.loadHostCode(this.#main.graphOf(this.#main.inputOf(found)));
    this.#loading = this.#loading.then(load, load);
    return this.#loading;
  }

  #explain(error: WrenError, failure: Failure): void {
    const places = locateFrames(failure.abort.callSites ?? [], this.#realm.frameTables);
    error.wrenStack.forEach((frame, index) => {
      frame.column = places[index]?.column;
    });
    const limit = limitOf(error, failure);
    if (limit !== undefined) Object.assign(error, { limit });
    this.#explainer.explain(error, failure, () => this.#main.graphAround(failure));
    // A synchronous call cannot wait for the advice, but its host may read the hint later.
    if (!hasAdvisor()) fetchAdvisor().catch(() => {});
  }

  async #withAdvice(thrown: unknown): Promise<unknown> {
    const error = toHostError(thrown, this.#realm, toJs);
    if (!(error instanceof WrenError)) return error;
    await fetchAdvisor().catch(() => {});
    if (error.diagnostics !== undefined) return new WrenCompileError(error.diagnostics);
    // Once read, it is a plain property, which a logged error shows.
    void error.hint;
    return error;
  }

  async #reportLate(thrown: unknown): Promise<void> {
    const error = await this.#withAdvice(thrown);
    const { onError } = this.#options;
    if (onError !== undefined) onError(error);
    else this.#realm.host.writeError(encodeText(formatError(error)));
  }
}

/** Makes a VM, whose scripts reach only what its options name. */
export function createVm(options: VmOptions = {}): Vm {
  return new Vm(options);
}
