import type { Methods } from "../../runtime/core/classes.js";
import type { Script } from "../emit/script.js";
import { runScript, type Surroundings } from "./evaluate.js";
import type { LazyScript, ScriptWithParts } from "./lazy-script.js";

type Compiled = (this: unknown, ...values: unknown[]) => unknown;

/** Compiles the lazy parts of one running script. Its code calls these methods, as `$lazy`. */
class LazyCode {
  private readonly groups: string[][];
  private readonly firstGroup: number;

  constructor(
    private readonly script: LazyScript,
    { groups, firstGroup }: ScriptWithParts,
    private readonly around: Surroundings,
  ) {
    this.groups = groups;
    this.firstGroup = firstGroup;
  }

  /** Each starts as an accessor, so that no call site ever sees anything but the method itself. */
  methods(group: number, owner: Methods): void {
    this.groups[group - this.firstGroup]?.forEach((name, index) => {
      const get = (): Compiled => {
        const value = this.compile(group, index, owner);
        // Changing the accessor in place would leave the prototype a slow dictionary for good.
        Reflect.deleteProperty(owner.prototype, name);
        Object.defineProperty(owner.prototype, name, { value, writable: true, configurable: true });
        return value;
      };
      Object.defineProperty(owner.prototype, name, { get, configurable: true });
    });
  }

  /** Gives a stand-in for a function, which `keep` replaces. */
  rest(group: number, keep: (made: Compiled) => void, owner?: Methods): Compiled {
    const compile = (): Compiled => this.compile(group, 0, owner);
    return function (...values) {
      const made = compile();
      keep(made);
      return made.apply(this, values);
    };
  }

  private compile(group: number, index: number, owner: Methods | undefined): Compiled {
    return runLazyScript(this.script.part(group - this.firstGroup, index), this.around, owner) as Compiled;
  }
}

export function runLazyScript(
  script: LazyScript,
  around: Surroundings,
  owner?: Methods,
  sourceMapFor?: (script: Script) => string,
): unknown {
  let comment: string | undefined;
  const compiled = script.compile((emitted) => {
    comment = sourceMapFor?.(emitted);
  });
  return runScript(compiled, { ...around, lazyCode: new LazyCode(script, compiled, around) }, owner, comment);
}
