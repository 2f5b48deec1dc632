import type { ClassInfo } from "../analyze/symbols.js";
import type { Method } from "../syntax/ast.js";
import type { KnownModule } from "./known-program.js";
import { LIBRARY } from "./library.js";

/** A method of the program has a node. One of the library may have the class of its result. */
export interface Member {
  owner: KnownClass;
  node?: Method;
  result?: string | undefined;
}

/** One side of a class: its instances, or the class itself. */
export class Receiver {
  readonly own = new Map<string, Member>();
  /** Where the search for a method goes on. It is "unknown" if the superclass is. */
  next: Receiver | "unknown" | undefined;

  constructor(
    readonly owner: KnownClass,
    readonly isStatic: boolean,
  ) {}

  /** As an error names it. */
  get name(): string {
    return this.isStatic ? `${this.owner.name} metaclass` : this.owner.name;
  }

  /** Itself, and each known receiver that it inherits from. */
  get lineage(): Receiver[] {
    return [this, ...(this.next instanceof Receiver ? this.next.lineage : [])];
  }

  get signatures(): string[] {
    return [...new Set(this.lineage.flatMap(({ own }) => [...own.keys()]))];
  }

  find(signature: string): Member | undefined {
    return this.own.get(signature) ?? (this.next instanceof Receiver ? this.next.find(signature) : undefined);
  }

  /** Whether a send is sure to fail. The library's private methods, which end in `_`, are not in its table. */
  lacks(signature: string): boolean {
    if (this.own.has(signature) || this.next === "unknown") return false;
    const mayBePrivate = this.owner.declared === undefined && this.next !== undefined && /\w_(\(|$)/.test(signature);
    return !mayBePrivate && (this.next?.lacks(signature) ?? true);
  }
}

export class KnownClass {
  readonly instances: Receiver = new Receiver(this, false);
  readonly statics: Receiver = new Receiver(this, true);
  readonly subclasses: KnownClass[] = [];
  /** For the bare name of a class with parameters: the class that its subscript builds. */
  builds: KnownClass | undefined;
  /** Such a bare name, if it stands where this class's superclass should. */
  bareSuperclass: KnownClass | undefined;

  constructor(
    readonly name: string,
    /** Missing for a class of the library. */
    readonly declared?: { info: ClassInfo; module: KnownModule },
  ) {}

  get ancestors(): KnownClass[] {
    return this.instances.lineage.slice(1).map(({ owner }) => owner);
  }

  get descendants(): KnownClass[] {
    return this.subclasses.flatMap((subclass) => [subclass, ...subclass.descendants]);
  }

  /** The signatures by which the class is asked for an instance. */
  get constructors(): string[] {
    const makesOne = ({ node, result }: Member): boolean =>
      node?.signature.kind === "initializer" || result === this.name;
    return [...this.statics.own].flatMap(([signature, member]) => (makesOne(member) ? [signature] : []));
  }
}

/** By name. Each program has its own, since it adds its subclasses to them. */
export function libraryClasses(): Map<string, KnownClass> {
  const classes = new Map(Object.keys(LIBRARY).map((name) => [name, new KnownClass(name)]));
  for (const [name, owner] of classes) {
    const { is = "Object", methods = {}, statics = {}, isOpen } = LIBRARY[name] ?? {};
    for (const [side, entries] of [[owner.instances, methods] as const, [owner.statics, statics] as const]) {
      for (const [signature, result] of Object.entries(entries)) {
        side.own.set(signature, { owner, result: result || undefined });
      }
    }
    for (const text of isOpen ? owner.statics.own.keys() : []) {
      if (text.startsWith("new(")) owner.instances.own.set(`init ${text}`, { owner });
    }
    owner.instances.next = name === "Object" ? undefined : classes.get(is)?.instances;
    owner.statics.next = classes.get("Class")?.instances;
  }
  return classes;
}

/** A class of the program, which is yet to be joined to those that it inherits from. */
export function declaredClass(info: ClassInfo, module: KnownModule): KnownClass {
  const owner = new KnownClass(info.name, { info, module });
  for (const node of info.node.methods)
    if (!node.isStatic) owner.instances.own.set(node.signature.text, { owner, node });
  for (const [signature, node] of info.staticSide) owner.statics.own.set(signature, { owner, node });
  owner.instances.next = "unknown";
  return owner;
}
