// The public methods of the core and built-in classes, as the package's build reads them from the runtime.
import { LIBRARY } from "../generated/library-classes.js";

export { LIBRARY };

export interface LibraryClass {
  /** The built-in module that has it, if it is no core class. */
  module?: string;
  /** Default: Object. */
  is?: string;
  /** By signature: the class of the result if that is always the same, and otherwise "". */
  methods: Record<string, string>;
  statics: Record<string, string>;
  /** Whether a program may inherit from it. */
  isOpen?: true;
}

/** The built-in module that has a class of this name. */
export function builtInModuleWith(name: string): string | undefined {
  return Object.hasOwn(LIBRARY, name) ? LIBRARY[name]?.module : undefined;
}

/** All the variables of a built-in module. There are none for any other name, nor for `js`, which has every global. */
export function classesOfBuiltIn(module: string): string[] {
  return module === "js" ? [] : Object.keys(LIBRARY).filter((name) => builtInModuleWith(name) === module);
}
