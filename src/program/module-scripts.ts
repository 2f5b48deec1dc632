import { emitCode, emitScript, type Script, type ScriptCode } from "../emit/script.js";
import type { LazyPart } from "../lower/context.js";
import type { LoweredCode, LoweredModule } from "../lower/module.js";
import type { ModuleScript } from "./evaluate.js";
import type { ScriptStore } from "./script-store.js";

interface Groups {
  /** The names of the module's lazy parts, in the groups that its code refers to by number. */
  groups: string[][];
}

interface Piece<Details> {
  lowered: LoweredCode & { owner?: string | undefined };
  /** They are kept with the code. */
  details: Details;
}

/** What a host puts around each piece of the compiler's work. */
export type AroundCompiling = <Result>(work: () => Result) => Result;

function withoutMappings<Details>({ mappings: _, frameTable, ...rest }: Script & Details): ModuleScript & Details {
  return { ...(rest as ScriptCode & Details), frameTable: () => frameTable };
}

/**
 * The scripts of a module's body and of its lazy parts. Lowering gives the same result in every run, so a run can
 * take the body from a store, and compile a part, or a frame table, that no run has needed before.
 */
export class ModuleScripts {
  private parts: Pick<LoweredModule, "lazyParts" | "lowerPart"> | undefined;

  constructor(
    private readonly name: string,
    private readonly lowerModule: () => LoweredModule,
    private readonly store: ScriptStore | undefined,
    private readonly around: AroundCompiling,
  ) {}

  /** `onEmit` sees the script with its mappings, if there is no store. */
  body(onEmit?: (script: Script) => void): ModuleScript & Groups {
    const lower = (): Piece<Groups> => {
      const lowered = this.lower();
      return { lowered, details: { groups: lowered.lazyParts.map((parts) => parts.map(({ name }) => name)) } };
    };
    return this.obtain("body", lower, onEmit);
  }

  part(group: number, index: number): ModuleScript {
    return this.obtain(`${group}.${index}`, () => {
      const { lazyParts, lowerPart } = this.parts ?? this.lower();
      return { lowered: lowerPart(lazyParts[group]?.[index] as LazyPart), details: {} };
    });
  }

  private lower(): LoweredModule {
    const lowered = this.lowerModule();
    // The body's tree is not kept.
    this.parts = { lazyParts: lowered.lazyParts, lowerPart: lowered.lowerPart };
    return lowered;
  }

  private obtain<Details>(
    place: string,
    lower: () => Piece<Details>,
    onEmit?: (script: Script) => void,
  ): ModuleScript & Details {
    const { store, around } = this;
    const emit = <Made>(print: (lowered: LoweredCode, owner?: string) => Made): Made & Details =>
      around(() => {
        const { lowered, details } = lower();
        return Object.assign(print(lowered, lowered.owner) as Made & object, details);
      });
    if (store === undefined) {
      const script = emit(emitScript);
      onEmit?.(script);
      return withoutMappings(script);
    }
    const key = `${place} ${this.name}`;
    const script = store.find<ScriptCode & Details>(key) ?? store.keep(key, emit(emitCode));
    // Few scripts are ever in a trace, and their tables took a twentieth of a cold start.
    return { ...script, frameTable: () => store.value(`frames ${key}`, () => emit(emitScript).frameTable) };
  }
}
