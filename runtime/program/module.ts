import { type Value, WrenObject } from "../core/object.js";
import { encodeText } from "../core/utf8.js";
import { abort } from "../fibers/abort.js";
import { finishDirectly } from "../fibers/driver.js";
import { type Frame, running } from "../fibers/state.js";

/** A compiled module is a function that runs its body. It is a generator if the body may suspend. */
export type ModuleDefinition = (module: WrenModule) => Frame | undefined;

/** One run of a module in one realm. */
export class WrenModule extends WrenObject {
  /** Accessors for the variables that other code can reach. The rest stay plain JavaScript locals. */
  variables: Record<string, Value> = {};

  constructor(readonly name: string) {
    super();
  }

  /** The value of a variable, for an import. */
  variable(name: string): Value {
    if (!Object.hasOwn(this.variables, name)) {
      abort(`Could not find a variable named '${name}' in module '${encodeText(this.name)}'.`);
    }
    try {
      return this.variables[name];
    } catch (thrown) {
      // In a cycle, or after an abort, the declaration may not have run.
      if (thrown instanceof ReferenceError) return undefined;
      throw thrown;
    }
  }

  convertVariables(convert: (value: Value) => unknown): Record<string, unknown> {
    return Object.fromEntries(Object.keys(this.variables).map((name) => [name, convert(this.variable(name))]));
  }

  /** Publishes the last values of variables that are too hot to be reached through an accessor. */
  settle(values: Record<string, Value>): void {
    Object.assign(this.variables, values);
  }

  /** Passes on the source for `Meta`, which compiles it in the module, and with the options, of the sender. */
  asSender(source: Value, options: object): Value {
    running.realm.metaSender = { module: this, options };
    return source;
  }
}

export function abortForImport(name: string, step: "load" | "compile"): never {
  abort(`Could not ${step} module '${encodeText(name)}'.`);
}

/** Finds or starts a module. The body is left to run only if it is a generator. */
export function enterModule(name: string, linked: ModuleDefinition | undefined): [WrenModule, Frame | undefined] {
  const { modules, loadModule } = running.realm;
  const loadedAs = (): ModuleDefinition | undefined => [...modules].find(([, module]) => module.name === name)?.[0];
  const define = linked ?? loadModule?.(name) ?? loadedAs() ?? abortForImport(name, "load");
  const existing = modules.get(define);
  if (existing !== undefined) return [existing, undefined];
  const module = new WrenModule(name);
  modules.set(define, module);
  return [module, define(module)];
}

/** Runs a module the first time that it is reached. Without a definition, the realm must find it by name. */
export function importModule(name: string, define?: ModuleDefinition): WrenModule {
  const [module, body] = enterModule(name, define);
  if (body !== undefined) finishDirectly(body);
  return module;
}
