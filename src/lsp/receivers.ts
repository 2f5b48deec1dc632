// The compiler's inference answers only when it is sure. An editor does better with a good guess, so this also
// trusts type hints, and takes the first value that a variable or a field is given, or that a method returns.
import {
  type ast,
  builtInModuleWith,
  type Declaration,
  type KnownClass,
  type Member,
  type Module,
  type Project,
  type Receiver,
} from "../tooling/index.js";

const MAX_DEPTH = 100;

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
export function builtInClassOf({ facts }: Project, { origin }: Declaration): KnownClass | undefined {
  const name = origin?.imported.name ?? "";
  return builtInModuleWith(name) === origin?.node.module ? facts.libraryClass(name) : undefined;
}

export function moduleOf({ owner }: Member): Module | undefined {
  return owner.declared?.module as Module | undefined;
}

function resultsOf(body: ast.Body | undefined): ast.Expression[] {
  if (!Array.isArray(body)) return body ? [body] : [];
  return body.flatMap((node) => (node.type === "Return" ? (node.value ?? []) : []));
}

export class Receivers {
  private readonly inProgress = new Set<object>();
  private readonly known = new Map<object, Receiver | undefined>();

  constructor(readonly project: Project) {}

  /** What an expression most likely is. */
  of(node: ast.Expression, module: Module): Receiver | undefined {
    if (this.known.has(node) || this.inProgress.has(node) || this.inProgress.size > MAX_DEPTH)
      return this.known.get(node);
    this.inProgress.add(node);
    const receiver = this.guess(node, module) ?? this.project.facts.inference.receiversOf(node, module)?.[0];
    this.inProgress.delete(node);
    this.known.set(node, receiver?.name === "Null" ? undefined : receiver);
    return this.known.get(node);
  }

  /** Where the search for the method of a send starts. */
  ofSend(node: ast.Send | ast.SuperSend, module: Module): Receiver | undefined {
    if (node.type === "Send") return this.of(node.receiver, module);
    const parent = this.project.facts.homeAt(module, node.selector)?.self.next;
    if (typeof parent !== "object") return undefined;
    return node.signature.kind === "initializer" ? parent.owner.statics : parent;
  }

  /** The class that a declaration is, or imports. For one with parameters, it is the class that gets built. */
  classOf(declared: Declared): KnownClass | undefined {
    const { facts } = this.project;
    const { module, declaration } = originOf(this.project, declared);
    if (declaration.origin) return builtInClassOf(this.project, declaration);
    const known = facts
      .classesOf(module)
      .find((other) => other.declared?.info.node.variable.start === declaration.start);
    return known?.builds ?? known;
  }

  ofDeclaration(declared: Declared): Receiver | undefined {
    const { module, declaration } = originOf(this.project, declared);
    if (declaration.hint) return this.ofHint(declaration.hint, module);
    const variable = module.symbols.allVariables.find((other) => module.declarationOf(other) === declaration);
    for (const source of variable?.sources ?? []) {
      if (typeof source === "string" || source.type === "Class") continue;
      const receiver = source.type === "For" ? this.ofElement(source.sequence, module) : this.of(source, module);
      if (receiver) return receiver;
    }
    return variable && this.project.facts.inference.ofVariable(variable, module)?.find(({ name }) => name !== "Null");
  }

  ofField(name: string, module: Module, offset: number): Receiver | undefined {
    const { facts } = this.project;
    const home = facts.homeAt(module, offset);
    return this.first((home && facts.fieldsOf(home.owner).get(name)?.values) ?? [], module);
  }

  private guess(node: ast.Expression, module: Module): Receiver | undefined {
    switch (node.type) {
      case "Name": {
        const variable = module.symbols.variables.get(node);
        const declaration = module.declarationOf(variable);
        if (declaration) return this.ofDeclaration({ module, declaration });
        return variable?.kind === "temporary" ? this.first(variable.sources as ast.Expression[], module) : undefined;
      }
      case "Field":
      case "StaticField":
        return this.ofField(node.name, module, node.start);
      case "Send":
      case "SuperSend":
        return this.ofResult(node, module);
      case "Conditional":
        return this.first([node.whenTrue, node.whenFalse], module);
      case "Logical":
        return this.first([node.right, node.left], module);
      case "Steps":
        return this.of(node.result, module);
      default:
        return undefined;
    }
  }

  private first(nodes: ast.Expression[], module: Module): Receiver | undefined {
    for (const node of nodes) {
      const receiver = this.of(node, module);
      if (receiver) return receiver;
    }
    return undefined;
  }

  private ofHint({ name, start }: ast.TypeHint, module: Module): Receiver | undefined {
    const [declaration] = module.visibleAt(start, name);
    const library = this.project.facts.libraryClass(name === "Int" || name === "Float" ? "Num" : name);
    return (declaration ? this.classOf({ module, declaration }) : library)?.instances;
  }

  /** What a hint such as `List[Pet]` says of the elements of a variable. */
  private ofElement(sequence: ast.Expression, module: Module): Receiver | undefined {
    const hint = module.declarationOf(module.symbols.variables.get(sequence))?.hint;
    const [element] = hint?.name === "List" || hint?.name === "Sequence" ? hint.arguments : [];
    return element && this.ofHint(element, module);
  }

  private ofResult(node: ast.Send | ast.SuperSend, module: Module): Receiver | undefined {
    const receiver = this.ofSend(node, module);
    const member = receiver?.find(node.signature.text);
    if (member === undefined) return undefined;
    const { owner, node: method, result } = member;
    const home = moduleOf(member);
    if (method === undefined || home === undefined) {
      if (result !== undefined) return this.project.facts.libraryClass(result)?.instances;
      return node.type === "Send" && node.signature.text === "[_]" ? this.ofElement(node.receiver, module) : undefined;
    }
    if (owner.builds) return owner.builds.statics;
    if (method.signature.kind === "initializer") return owner.instances;
    if (method.returnType) return this.ofHint(method.returnType, home);
    const results = resultsOf(method.body);
    return results[0]?.type === "This" ? receiver : this.first(results, home);
  }
}
