import type { ClassInfo, ModuleSymbols } from "./symbols.js";

export interface Ancestry {
  /** The ancestors that are certainly classes of this module, the nearest first. */
  known: ClassInfo[];
  /** Whether only core classes come after them. */
  isComplete: boolean;
}

export function ancestryOf({ node }: ClassInfo, symbols: ModuleSymbols): Ancestry {
  const known: ClassInfo[] = [];
  for (let { superclass } = node; superclass !== undefined; ) {
    const ancestor = symbols.ownClassOf(superclass);
    if (ancestor === undefined) return { known, isComplete: symbols.coreClassOf(superclass) !== undefined };
    known.push(ancestor);
    superclass = ancestor.node.superclass;
  }
  return { known, isComplete: true };
}
