import { type BareScript, emitScript, type Script } from "../emit/script.js";
import type { LazyPart } from "../lower/context.js";
import type { LoweredCode, LoweredModule } from "../lower/module.js";
import type { ScriptStore, Stored } from "./script-store.js";

export interface ScriptWithParts extends BareScript {
  /** The names of its lazy parts, in groups. */
  groups: string[][];
  /** The number that its code calls the first of those by. That depends on what was lowered before it. */
  firstGroup: number;
}

interface Lowering {
  module: LoweredModule;
  code: LoweredCode & { owner?: string | undefined };
  firstGroup: number;
}

/**
 * A module, or a lazy part of one. Its key says where it is within its parent, which is so in every run. So a run
 * can take one script from a store, and compile a part of it that no run has needed before.
 */
export class LazyScript {
  private lowered: { module: LoweredModule; groups: LazyPart[][] } | undefined;

  private constructor(
    private readonly key: string,
    private readonly lowerCode: () => Lowering,
    private readonly store: ScriptStore | undefined,
  ) {}

  static ofModule(name: string, lower: () => LoweredModule, store: ScriptStore | undefined): LazyScript {
    const lowerCode = (): Lowering => {
      const module = lower();
      return { module, code: module, firstGroup: 0 };
    };
    return new LazyScript(JSON.stringify(name), lowerCode, store);
  }

  /** `onEmit` sees a script that is compiled now, with its mappings. */
  compile(onEmit?: (script: Script) => void): ScriptWithParts & Stored {
    const found = this.store?.find<ScriptWithParts>(this.key);
    if (found !== undefined) return found;
    const { code: lowered, firstGroup, groups } = this.lower();
    const emitted = emitScript(lowered, lowered.owner);
    onEmit?.(emitted);
    const { code, helpers, frameTable } = emitted;
    const script = {
      code,
      helpers,
      frameTable,
      firstGroup,
      groups: groups.map((parts) => parts.map(({ name }) => name)),
    };
    return this.store?.keep(this.key, script) ?? script;
  }

  /** `group` counts from this script's first. */
  part(group: number, index: number): LazyScript {
    const lowerCode = (): Lowering => {
      const { module, groups } = this.lowered ?? this.lower();
      const firstGroup = module.lazyParts.length;
      return { module, code: module.lowerPart(groups[group]?.[index] as LazyPart), firstGroup };
    };
    return new LazyScript(`${this.key} ${group}.${index}`, lowerCode, this.store);
  }

  private lower(): Lowering & { groups: LazyPart[][] } {
    const { module, code, firstGroup } = this.lowerCode();
    const groups = module.lazyParts.slice(firstGroup);
    this.lowered = { module, groups };
    return { module, code, firstGroup, groups };
  }
}
