import type { Methods } from "../../runtime/core/classes.js";
import { runScript, type Surroundings } from "./evaluate.js";
import type { ModuleScripts } from "./module-scripts.js";

/** Compiles the lazy parts of one running module. Its code calls this, as `$lazy`. */
export class LazyCode {
  constructor(
    private readonly scripts: ModuleScripts,
    private readonly groups: string[][],
    private readonly around: Surroundings,
  ) {}

  /** Each starts as an accessor, so that no call site ever sees anything but the method itself. */
  methods(group: number, owner: Methods): void {
    this.groups[group]?.forEach((name, index) => {
      const get = (): unknown => {
        const value = runScript(this.scripts.part(group, index), this.around, owner);
        // Changing the accessor in place would leave the prototype a slow dictionary for good.
        Reflect.deleteProperty(owner.prototype, name);
        Object.defineProperty(owner.prototype, name, { value, writable: true, configurable: true });
        return value;
      };
      Object.defineProperty(owner.prototype, name, { get, configurable: true });
    });
  }
}
