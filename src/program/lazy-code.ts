import type { Methods } from "../../runtime/core/classes.js";
import { emitScript } from "../emit/script.js";
import type { LazyPart } from "../lower/context.js";
import type { LoweredModule } from "../lower/module.js";
import { runScript, type Surroundings } from "./evaluate.js";

type Compiled = (this: unknown, ...values: unknown[]) => unknown;

/** Compiles the lazy parts of one running module. Its code calls these methods, as `$lazy`. */
export class LazyCode {
  readonly around: Surroundings;

  constructor(
    private readonly lowered: LoweredModule,
    around: Surroundings,
  ) {
    this.around = { ...around, lazyCode: this };
  }

  /** Each starts as an accessor, so that no call site ever sees anything but the method itself. */
  methods(group: number, owner: Methods): void {
    for (const part of this.lowered.lazyParts[group] ?? []) {
      const get = (): Compiled => {
        const value = this.compile(part, owner);
        // Changing the accessor in place would leave the prototype a slow dictionary for good.
        Reflect.deleteProperty(owner.prototype, part.name);
        Object.defineProperty(owner.prototype, part.name, { value, writable: true, configurable: true });
        return value;
      };
      Object.defineProperty(owner.prototype, part.name, { get, configurable: true });
    }
  }

  /** Gives a stand-in for a function, which `keep` replaces. */
  rest(group: number, keep: (made: Compiled) => void, owner?: Methods): Compiled {
    const compile = (): Compiled => this.compile(this.lowered.lazyParts[group]?.[0] as LazyPart, owner);
    return function (...values) {
      const made = compile();
      keep(made);
      return made.apply(this, values);
    };
  }

  private compile(part: LazyPart, owner: Methods | undefined): Compiled {
    const code = this.lowered.lowerPart(part);
    return runScript(emitScript(code, code.owner), this.around, owner) as Compiled;
  }
}
