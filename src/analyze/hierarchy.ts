// Which class inherits from which, across modules, as far as their declarations tell.
import type { ProgramModule } from "./program-module.js";
import type { ClassInfo, Variable } from "./symbols.js";

/** "library" is any class of the runtime but Object. */
export type Superclass = ClassInfo | "Object" | "library" | "unknown";

function classIn(variable: Variable | undefined, module: ProgramModule, depth = 0): Superclass {
  if (variable === undefined || variable.isReassigned || variable.kind === "evaluated") return "unknown";
  if (variable.kind === "core") return variable.name === "Object" ? "Object" : "library";
  const [source] = variable.sources;
  if (typeof source === "object" && source.type === "Class") return module.symbols.classes.get(source) as ClassInfo;
  const { importedAs } = variable;
  const target = importedAs && module.importTargets.get(importedAs.node);
  // Modules can import a name from one another in a ring.
  if (importedAs === undefined || target === undefined || depth > 100) return "unknown";
  if (target === "built-in") return "library";
  return classIn(target.symbols.moduleVariables.get(importedAs.name), target, depth + 1);
}

export class Hierarchy {
  /** Whether every subclass of every class is known. */
  readonly isComplete: boolean;
  /** Whether some class has a superclass that is not known, and so may be JavaScript's. */
  readonly hasUnknownRoots: boolean;
  /** Whether an instance of some class may have inherited methods of the runtime's, as of Sequence. */
  readonly inheritsFromLibrary: boolean;
  private readonly superclasses = new Map<ClassInfo, Superclass>();
  private readonly subclasses = new Map<ClassInfo, ClassInfo[]>();

  constructor(modules: readonly ProgramModule[], isOpen: boolean) {
    for (const module of modules) {
      for (const info of module.symbols.classes.values()) {
        const { superclass: node } = info.node;
        const named = node?.type === "Name" ? classIn(module.symbols.variableOf(node), module) : "unknown";
        this.add(info, node === undefined ? "Object" : named);
      }
    }
    const kinds = new Set(this.superclasses.values());
    this.hasUnknownRoots = kinds.has("unknown");
    this.isComplete = !isOpen && !this.hasUnknownRoots;
    this.inheritsFromLibrary = !this.isComplete || kinds.has("library");
  }

  superclassOf(info: ClassInfo): Superclass {
    return this.superclasses.get(info) ?? "unknown";
  }

  subclassesOf(info: ClassInfo): readonly ClassInfo[] {
    return this.subclasses.get(info) ?? [];
  }

  private add(info: ClassInfo, superclass: Superclass): void {
    let ancestor = superclass;
    while (typeof ancestor === "object" && ancestor !== info) ancestor = this.superclassOf(ancestor);
    // Classes that inherit in a ring abort when they are declared.
    this.superclasses.set(info, ancestor === info ? "unknown" : superclass);
    if (typeof superclass === "string" || ancestor === info) return;
    const siblings = this.subclasses.get(superclass);
    if (siblings === undefined) this.subclasses.set(superclass, [info]);
    else siblings.push(info);
  }
}
