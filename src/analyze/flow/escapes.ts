// The classes and instances that go where the analysis does not follow. Only those can be an unknown receiver.
import type { ClassInfo, FunctionInfo } from "../symbols.js";
import type { Identity } from "./flow.js";
import { Namesakes } from "./namesakes.js";
import type { Targets, World } from "./targets.js";

/** The report of an abort shows the error's `toString`, and the runtime asks the rest of an object that poses as a count. */
const SENT_TO_ERRORS = ["toString"];
const SENT_TO_COUNTS = ["is(_)", "isInteger", "<(_)"];

export class EscapedClasses {
  readonly instanceMethods: Namesakes;
  readonly staticMethods: Namesakes;
  private readonly sentByRuntime: string[];
  private readonly methods: FunctionInfo[] = [];
  private readonly escaped: (Identity & { info: ClassInfo })[] = [];
  private isExposed = false;

  constructor(
    private readonly targets: Targets,
    private readonly world: World,
  ) {
    this.instanceMethods = new Namesakes(targets);
    this.staticMethods = new Namesakes(targets);
    for (const { instanceSide, staticFunctions } of world.isOpen ? [] : world.classes) {
      this.instanceMethods.declare(instanceSide);
      this.staticMethods.declare(staticFunctions);
    }
    this.sentByRuntime = [...SENT_TO_ERRORS, ...(this.defines("is(_)") ? SENT_TO_COUNTS : [])];
  }

  defines(signature: string): boolean {
    return this.instanceMethods.has(signature) || this.staticMethods.has(signature);
  }

  admit(identity: Identity & { info: ClassInfo }): void {
    const { kind, info } = identity;
    if (kind === "family") {
      this.lose(info, "instance");
      for (const subclass of this.world.hierarchy.subclassesOf(info)) this.lose(subclass, "family");
      return;
    }
    if (kind === "class") this.admitMethods(info.staticFunctions, this.staticMethods);
    else this.admitMethods(this.methodsOfInstances(info), this.instanceMethods);
    this.escaped.push(identity);
    this.loseRelatives(identity);
  }

  /** From now on, JavaScript may get whatever has escaped, and send it anything. */
  expose(): void {
    this.isExposed = true;
    for (const identity of [...this.escaped]) this.loseRelatives(identity);
    for (const method of [...this.methods]) this.targets.expose(this.targets.routineOf(method));
  }

  private methodsOfInstances(info: ClassInfo): Map<string, FunctionInfo> {
    const superclass = this.world.hierarchy.superclassOf(info);
    return new Map([
      ...(typeof superclass === "object" ? this.methodsOfInstances(superclass) : []),
      ...info.instanceSide,
    ]);
  }

  private admitMethods(methods: ReadonlyMap<string, FunctionInfo>, namesakes: Namesakes): void {
    methods.forEach((method, signature) => {
      namesakes.admit(signature, method);
      this.methods.push(method);
      if (this.isExposed || this.sentByRuntime.includes(signature)) this.targets.expose(this.targets.routineOf(method));
    });
  }

  /** An instance leads to its class, and a class to its superclass. JavaScript sees an instance's fields too. */
  private loseRelatives({ kind, info }: Identity & { info: ClassInfo }): void {
    const { world, targets, isExposed } = this;
    const superclass = world.hierarchy.superclassOf(info);
    if (kind === "class") {
      if (typeof superclass === "object" && (isExposed || world.mentions("supertype"))) this.lose(superclass, "class");
      return;
    }
    if (isExposed || world.mentions("type")) this.lose(info, "class");
    for (
      let owner = isExposed ? info : "none";
      typeof owner === "object";
      owner = world.hierarchy.superclassOf(owner)
    ) {
      for (const field of owner.fields) targets.solver.escape(targets.fieldOf(owner, field));
    }
  }

  private lose(info: ClassInfo, kind: "class" | "instance" | "family"): void {
    this.targets.solver.escape(this.targets.valuesOf(info)[kind]);
  }
}
