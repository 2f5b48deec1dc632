import {
  type ast,
  builtInModuleWith,
  type Declaration,
  Inference,
  type KnownClass,
  type Member,
  type Module,
  type Project,
  type Receiver,
} from "../tooling/index.js";

/** A declaration, and the module that it is in. */
export interface Declared {
  module: Module;
  declaration: Declaration;
}

/** Follows imports to where a variable is declared, or as far as they lead. With `stopsAtAlias`, not through `as`. */
export function originOf(project: Project, start: Declared, stopsAtAlias = false): Declared {
  const seen = new Set<Declaration>();
  for (let found = start; ; ) {
    const { origin, start } = found.declaration;
    const module =
      origin && !(stopsAtAlias && origin.imported.start !== start) ? project.targetOf(origin.node) : undefined;
    const declaration = origin && module?.exported(origin.imported.name);
    if (!module || !declaration || seen.has(declaration)) return found;
    seen.add(declaration);
    found = { module, declaration };
  }
}

/** The class that a declaration imports from a built-in module. JavaScript's `File`, or a host's `Timer`, is none. */
export function builtInClassOf({ knowledge }: Project, { origin }: Declaration): KnownClass | undefined {
  const name = origin?.imported.name ?? "";
  return builtInModuleWith(name) === origin?.node.module ? knowledge.libraryClass(name) : undefined;
}

export function moduleOf({ owner }: Member): Module | undefined {
  return owner.declared?.module as Module | undefined;
}

/** Of several classes, the nearest that all inherit from will do, unless that is only Object. */
function likeliestOf(receivers: Receiver[] = []): Receiver | undefined {
  const isShared = (side: Receiver): boolean => receivers.every(({ lineage }) => lineage.includes(side));
  const shared = receivers[0]?.lineage.find(isShared);
  return shared?.name === "Null" || (shared?.name === "Object" && receivers.length > 1) ? undefined : shared;
}

/** Warnings must be sure of a value's class. An editor does better with a good guess. */
export class Receivers {
  private inference: Inference | undefined;

  constructor(readonly project: Project) {}

  private get guesses(): Inference {
    this.inference ??= new Inference(
      this.project.knowledge,
      (variable, module) => (module as Module).declarationOf(variable)?.hint,
    );
    return this.inference;
  }

  /** Where the search for the method of a send starts. */
  ofSend(node: ast.Send | ast.SuperSend, module: Module): Receiver | undefined {
    if (node.type === "Send") return likeliestOf(this.guesses.receiversOf(node.receiver));
    const parent = this.project.knowledge.homeAt(module, node.selector)?.self.next;
    if (typeof parent !== "object") return undefined;
    return node.signature.kind === "initializer" ? parent.owner.statics : parent;
  }

  ofDeclaration(declared: Declared): Receiver | undefined {
    const { module, declaration } = originOf(this.project, declared);
    const variables = module.symbols.allVariables.filter((other) => module.declarationOf(other) === declaration);
    return likeliestOf(variables.flatMap((variable) => this.guesses.ofVariable(variable) ?? []));
  }

  ofField(name: string, module: Module, offset: number): Receiver | undefined {
    const info = this.project.knowledge.homeAt(module, offset)?.owner.declared?.info;
    return info && likeliestOf(this.guesses.ofField(info, name));
  }
}
