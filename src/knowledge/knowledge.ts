import { Hierarchy } from "../analyze/hierarchy.js";
import type { ProgramModule } from "../analyze/program-module.js";
import type { ClassInfo, FunctionInfo } from "../analyze/symbols.js";
import type { Method } from "../syntax/ast.js";
import { declaredClass, type KnownClass, libraryClasses, type Receiver } from "./classes.js";
import { type FieldUses, fieldUsesOf } from "./fields.js";
import { Inference } from "./inference.js";
import { type KnownModule, type KnownProgram, programModulesOf } from "./known-program.js";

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
  readonly modules: Map<ProgramModule, KnownModule>;
  private inferred: Inference | undefined;
  private readonly library = libraryClasses();
  private readonly declared = new Map<KnownModule, KnownClass[]>();
  private readonly byInfo = new Map<ClassInfo, KnownClass>();
  private readonly byRoot = new Map<FunctionInfo | undefined, KnownModule>();
  private readonly fields = new Map<KnownClass, Map<string, FieldUses>>();

  constructor(readonly program: KnownProgram) {
    for (const module of program.modules.values()) {
      const classes = [...(module.symbols?.classes.values() ?? [])].map((info) => declaredClass(info, module));
      this.declared.set(module, classes);
      this.byRoot.set(module.symbols?.root, module);
      for (const known of classes) {
        this.byInfo.set(known.declared?.info as ClassInfo, known);
        known.statics.next = this.core("Class").instances;
        const { variable, node } = known.declared?.info ?? {};
        if (!variable?.name.endsWith("$family")) continue;
        known.builds = classes.find((other) => other !== known && other.declared?.info.node.start === node?.start);
      }
    }
    this.modules = programModulesOf(program);
    const hierarchy = new Hierarchy([...this.modules.keys()], false);
    for (const [info, known] of this.byInfo) this.inherit(known, this.superclassOf(info, hierarchy));
  }

  /** It walks the whole program, so it waits until it is wanted. */
  get inference(): Inference {
    this.inferred ??= new Inference(this);
    return this.inferred;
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

  moduleOf({ root }: FunctionInfo): KnownModule {
    return this.byRoot.get(root) as KnownModule;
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

  private superclassOf(info: ClassInfo, hierarchy: Hierarchy): Receiver | undefined {
    const { superclass: written } = info.node;
    if (written === undefined) return this.core("Object").statics;
    const found = hierarchy.superclassOf(info);
    if (typeof found === "object") return this.classFor(found).statics;
    const coreName = this.classFor(info).declared?.module.symbols?.coreClassOf(written);
    return coreName ? this.libraryClass(coreName)?.statics : this.inference.soleReceiverOf(written);
  }

  private inherit(known: KnownClass, parent: Receiver | undefined): void {
    if (!parent?.isStatic) return;
    if (parent.owner.builds) known.bareSuperclass = parent.owner;
    const { lineage } = parent.owner.instances;
    if (parent.owner.builds || lineage.includes(known.instances) || lineage.length > MAX_ANCESTORS) return;
    known.instances.next = parent.owner.instances;
    parent.owner.subclasses.push(known);
  }
}
