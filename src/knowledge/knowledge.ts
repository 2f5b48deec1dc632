import type { ClassInfo } from "../analyze/symbols.js";
import type { Method } from "../syntax/ast.js";
import { declaredClass, type KnownClass, libraryClasses, type Receiver } from "./classes.js";
import { type FieldUses, fieldUsesOf } from "./fields.js";
import { Inference } from "./inference.js";
import type { KnownModule, KnownProgram } from "./known-program.js";

/** Past this many, a superclass counts as unknown. */
const MAX_ANCESTORS = 32;

/** The method that some code is in. */
export interface Home {
  owner: KnownClass;
  method: Method;
  /** What `this` is there, subclasses aside. */
  self: Receiver;
}

/** The classes of a program and of the library, and what each answers. */
export class Knowledge {
  readonly inference: Inference;
  private readonly library = libraryClasses();
  private readonly declared = new Map<KnownModule, KnownClass[]>();
  private readonly byInfo = new Map<ClassInfo, KnownClass>();
  private readonly fields = new Map<KnownClass, Map<string, FieldUses>>();

  constructor(readonly program: KnownProgram) {
    for (const module of program.modules.values()) {
      const classes = [...(module.symbols?.classes.values() ?? [])].map((info) => declaredClass(info, module));
      this.declared.set(module, classes);
      for (const known of classes) {
        this.byInfo.set(known.declared?.info as ClassInfo, known);
        known.statics.next = this.core("Class").instances;
        const { variable, node } = known.declared?.info ?? {};
        if (!variable?.name.endsWith("$family")) continue;
        known.builds = classes.find((other) => other !== known && other.declared?.info.node.start === node?.start);
      }
    }
    this.inference = new Inference(this);
    for (const known of this.byInfo.values()) this.inherit(known);
  }

  get classes(): KnownClass[] {
    return [...[...this.declared.values()].flat(), ...this.library.values()];
  }

  core(name: string): KnownClass {
    return this.library.get(name) as KnownClass;
  }

  libraryClass(name: string): KnownClass | undefined {
    return this.library.get(name);
  }

  classFor(info: ClassInfo): KnownClass {
    return this.byInfo.get(info) as KnownClass;
  }

  classesOf(module: KnownModule): KnownClass[] {
    return this.declared.get(module) ?? [];
  }

  fieldsOf(known: KnownClass): Map<string, FieldUses> {
    let fields = this.fields.get(known);
    if (fields === undefined) {
      const { declared } = known;
      fields = declared ? fieldUsesOf(declared.info, declared.module.symbols?.classes.values() ?? []) : new Map();
      this.fields.set(known, fields);
    }
    return fields;
  }

  /** The innermost method around an offset. */
  homeAt(module: KnownModule, offset: number): Home | undefined {
    let home: Home | undefined;
    for (const owner of this.classesOf(module)) {
      const node = owner.declared?.info.node;
      if (node === undefined || offset < node.start || offset >= node.end) continue;
      const method = node.methods.find(({ start, end }) => start <= offset && offset < end);
      if (method) home = { owner, method, self: method.isStatic ? owner.statics : owner.instances };
    }
    return home;
  }

  private inherit(known: KnownClass): void {
    const written = known.declared?.info.node.superclass;
    const parent = written ? this.inference.soleReceiverOf(written) : this.core("Object").statics;
    if (!parent?.isStatic) return;
    if (parent.owner.builds) known.bareSuperclass = parent.owner;
    const { lineage } = parent.owner.instances;
    if (parent.owner.builds || lineage.includes(known.instances) || lineage.length > MAX_ANCESTORS) return;
    known.instances.next = parent.owner.instances;
    parent.owner.subclasses.push(known);
  }
}
