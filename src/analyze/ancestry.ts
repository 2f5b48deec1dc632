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
    if (superclass.type !== "Name") return { known, isComplete: false };
    const { kind, sources, isUsedEarly, isReassigned } = symbols.variableOf(superclass);
    const [source] = sources;
    if (kind === "core") return { known, isComplete: !isReassigned };
    const isCertain = !isReassigned && !isUsedEarly && kind !== "evaluated";
    if (!isCertain || typeof source !== "object" || source.type !== "Class") return { known, isComplete: false };
    known.push(symbols.classes.get(source) as ClassInfo);
    superclass = source.superclass;
  }
  return { known, isComplete: true };
}
