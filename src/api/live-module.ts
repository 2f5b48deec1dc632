import { WrenModule } from "../../runtime/program/module.js";
import type { Realm } from "../../runtime/program/realm.js";
import type { Failure } from "../../runtime/trace/failure.js";
import { locateFrames } from "../../runtime/trace/frames.js";
import { evaluateSnippet, type Snippet } from "../program/evaluate-snippet.js";
import { ModuleGraph, type ModuleReader } from "../program/graph.js";
import type { CompilerOptions } from "../program/options.js";
import { ScriptLoader, type ScriptOptions } from "../program/scripts.js";
import { compileUnit, type ModuleSource } from "../program/unit.js";

/** One piece of code for a live module. */
export interface Input extends ModuleSource {
  /** How many variables the module had before it. */
  knownCount: number;
}

/** Advice on an abort needs the source that it happened in. Older ones get advice from the message alone. */
const KEPT_INPUTS = 64;

/** A main module that takes one input after another, as those of a VM and of the REPL do. */
export class LiveModule {
  readonly module: WrenModule;
  private readonly options: CompilerOptions;
  private readonly foreignCodeOf: ScriptOptions["foreignCodeOf"];
  /** By the URL of their code, the newest last. */
  private readonly inputs = new Map<string, Input>();

  constructor(
    name: string,
    private readonly realm: Realm,
    private readonly read: ModuleReader,
    { reportErrors, pathOf, foreignCodeOf, ...options }: ScriptOptions,
  ) {
    this.options = options;
    this.foreignCodeOf = foreignCodeOf;
    new ScriptLoader(realm, read, { ...options, reportErrors, pathOf, foreignCodeOf, isApart: true });
    this.module = new WrenModule(name);
    realm.modules.set(() => undefined, this.module);
  }

  inputOf(found: ModuleSource): Input {
    return { ...found, knownCount: this.module.names.size };
  }

  /** It may declare a variable again, which an earlier input has declared. */
  compile(input: Input, isExpression: boolean): Snippet {
    const { realm, module, options, inputs } = this;
    const foreign = this.foreignCodeOf?.(module.name);
    const snippet = evaluateSnippet(
      input,
      { realm, module, foreign },
      { ...options, isExpression, allowsRedefinition: true },
    );
    if (snippet.url === undefined) return snippet;
    inputs.delete(snippet.url);
    inputs.set(snippet.url, input);
    if (inputs.size > KEPT_INPUTS) inputs.delete(inputs.keys().next().value as string);
    return snippet;
  }

  /** The input with all that it imports, as advice needs it. */
  graphOf(input: Input | undefined): ModuleGraph {
    const { extensions, assert } = this.options;
    const known = [...this.module.names].slice(0, input?.knownCount);
    const options = { extensions, assert, ...(known.length > 0 && { existingNames: new Set(known) }) };
    return new ModuleGraph(input ? [input] : [], this.read, options, (found) =>
      compileUnit(found, found === input ? { ...options, allowsRedefinition: true } : { extensions, assert }),
    );
  }

  /** The sources that an abort's trace passes through. */
  graphAround({ abort }: Failure): ModuleGraph {
    const frames = locateFrames(abort.callSites ?? [], this.realm.frameTables);
    const own = frames.find(({ module }) => module === this.module.name);
    const graph = this.graphOf(own && this.inputs.get(own.site.file));
    for (const name of new Set(frames.map(({ module }) => module))) {
      const found = name === this.module.name || graph.units.has(name) ? undefined : this.read(name);
      if (found !== undefined) graph.include(found);
    }
    return graph;
  }
}
