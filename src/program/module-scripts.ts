import { type BareScript, emitScript, type Script } from "../emit/script.js";
import type { LazyPart } from "../lower/context.js";
import type { LoweredModule } from "../lower/module.js";
import type { ScriptStore, Stored } from "./script-store.js";

export interface BodyScript extends BareScript {
  /** The names of the module's lazy parts, in the groups that its code refers to by number. */
  groups: string[][];
}

/** What a host puts around each piece of the compiler's work. */
export type AroundCompiling = <Result>(work: () => Result) => Result;

function bare({ code, helpers, frameTable }: Script): BareScript {
  return { code, helpers, frameTable };
}

/**
 * The scripts of a module's body and of its lazy parts. Lowering gives the same result in every run, so a run can
 * take the body from a store, and compile a part that no run has needed before.
 */
export class ModuleScripts {
  private parts: Pick<LoweredModule, "lazyParts" | "lowerPart"> | undefined;

  constructor(
    private readonly name: string,
    private readonly lowerModule: () => LoweredModule,
    private readonly store: ScriptStore | undefined,
    private readonly around: AroundCompiling,
  ) {}

  /** `onEmit` sees a script that is compiled now, with its mappings. */
  body(onEmit?: (script: Script) => void): BodyScript & Stored {
    return this.obtain("body", () => {
      const lowered = this.lower();
      const script = emitScript(lowered);
      onEmit?.(script);
      return { ...bare(script), groups: lowered.lazyParts.map((parts) => parts.map(({ name }) => name)) };
    });
  }

  part(group: number, index: number): BareScript & Stored {
    return this.obtain(`${group}.${index}`, () => {
      const { lazyParts, lowerPart } = this.parts ?? this.lower();
      const lowered = lowerPart(lazyParts[group]?.[index] as LazyPart);
      return bare(emitScript(lowered, lowered.owner));
    });
  }

  private lower(): LoweredModule {
    const lowered = this.lowerModule();
    // The body's tree is not kept.
    this.parts = { lazyParts: lowered.lazyParts, lowerPart: lowered.lowerPart };
    return lowered;
  }

  private obtain<Made extends BareScript>(place: string, make: () => Made): Made & Stored {
    const key = `${place} ${this.name}`;
    const found = this.store?.find<Made>(key);
    if (found !== undefined) return found;
    const script = this.around(make);
    return this.store?.keep(key, script) ?? script;
  }
}
