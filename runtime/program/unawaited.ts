// No compiler can tell that a `for` will meet an async iterable, and top-level `await` does not suit every bundler.
// So a module that was taken not to wait may wait in such a loop after all, while its importer goes on.
import type { WrenFiber } from "../fibers/fiber-object.js";
import { currentFiber, running } from "../fibers/state.js";

/** What becomes of loading such a module. */
export interface Load {
  hasWaited: boolean;
}

const loads = new WeakMap<WrenFiber, Load>();

/** For the root fiber, before it runs the module. */
export function noteLoad(load: Load): void {
  loads.set(currentFiber(), load);
}

export function letLoadWait(): void {
  const load = loads.get(running.urgentRoot as WrenFiber);
  if (load === undefined) return;
  load.hasWaited = true;
  running.urgentRoot = undefined;
}

/** Makes each export that has no value yet fail when it is used. */
export function guardExports(variables: Record<string, unknown>, module: string): void {
  for (const name of Object.keys(variables)) {
    const refuse = (): never => {
      throw new Error(
        `${module} is still in an async loop, so '${name}' has no value. Send Js.await there to be awaited.`,
      );
    };
    variables[name] ??= new Proxy(refuse, { get: refuse, set: refuse });
  }
}
